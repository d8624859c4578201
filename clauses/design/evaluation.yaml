clause: evaluation
title: {en: When a formula has no value, ru: Когда у формулы нет значения}
summary:
  en: Each of these makes a result out of scope, so that it cannot pass.
  ru: В каждом из этих случаев результат оказывается вне области применения и не может считаться выполненным.

reasons:
  not_a_number:
    en: a formula divides by zero or has no finite value
    ru: в формуле деление на ноль, или у неё нет конечного значения
  nothing_to_take:
    en: a formula takes the least or greatest of nothing
    ru: в формуле берётся наименьшее или наибольшее из пустого набора
  no_solution:
    en: a numerical method found no solution
    ru: численный метод не нашёл решения

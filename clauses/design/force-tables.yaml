clause: force_tables
title: {en: Force tables, ru: Таблицы усилий}
summary:
  en: A member that lists its finite elements expects forces for them. Without any, its check is incomplete.
  ru: Если у элемента указаны номера КЭ, для них должны найтись усилия. Иначе его проверка не завершена.
topics: [strength]

fields:
  lacks_forces:
    title: {en: no force table has rows for its finite elements, ru: в таблицах усилий нет строк для его КЭ}
    type: condition
    part_of: elements
    quiet: true

demands:
  forces_of_elements:
    when: given(lacks_forces)
    message:
      en: the member lists finite elements, but no force table has rows for them
      ru: у элемента указаны номера КЭ, но в таблицах усилий нет строк для них

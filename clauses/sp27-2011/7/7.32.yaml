clause: "7.32"
title: {en: Punching with shear steel, ru: Продавливание с поперечной арматурой}
summary:
  en: The checks are those of SP 63, with the shear bars at their hottest.
  ru: Проверки те же, что в СП 63; поперечная арматура берётся при наибольшей температуре.
topics: [strength, punching, heat]

rules:
  punching: {adopts: sp63/8.1.48/punching}
  outer_contour: {adopts: sp63/8.1.48/outer_contour}
  cross_contour: {adopts: sp63/8.1.48/cross_contour}

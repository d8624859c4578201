clause: "7.34"
title: {en: Punching with moments and shear steel, ru: Продавливание с моментами и поперечной арматурой}
summary:
  en: The check is that of SP 63, with the shares of 7.33.
  ru: Проверка та же, что в СП 63, с долями по 7.33.
topics: [strength, punching, heat]
includes: ["7.39"]

rules:
  punching: {adopts: sp63/8.1.50/punching}

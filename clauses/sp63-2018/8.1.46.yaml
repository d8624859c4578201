clause: "8.1.46"
title: {en: "Punching: contours and moments", ru: "Продавливание: контуры и моменты"}
summary:
  en: The load that opposes the force within the base of the punching pyramid is deducted from it. Give F net of that load.
  ru: Из продавливающей силы вычитается встречная нагрузка в пределах основания пирамиды. Задавайте F уже за её вычетом.
topics: [strength, punching]

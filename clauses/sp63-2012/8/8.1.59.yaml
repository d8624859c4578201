clause: "8.1.59"
title: {en: Cracks in plates, ru: Трещиностойкость плит}
summary:
  en: >-
    Plates are checked for cracks by 8.2 under their bending moments, and the twisting moment is left out. Give each direction as
    a service row of loads; a service row of shell_loads is reported as unchecked.
  ru: >-
    Плиты проверяют на трещины по 8.2 на изгибающие моменты, без крутящего. Каждое направление задаётся сочетанием второй группы
    в loads; сочетание второй группы в shell_loads попадает в отчёт как непроверенное.
topics: [serviceability]

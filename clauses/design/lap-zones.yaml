clause: lap_zones
title: {en: Ties within a lap, ru: Хомуты в зоне стыка}
summary:
  en: Ties within a lap are taken to be spaced as the member's stirrups, unless the lap gives its own spacing.
  ru: "Шаг хомутов в зоне стыка принимается таким же, как в элементе, если для стыка не задан свой."

fields:
  tie_spacing:
    title: {en: spacing of the ties within the lap, ru: шаг хомутов в пределах стыка}
    symbol: s_w,l
    unit: mm
    least: {default: 30}
    for: lap
    default: sw

code: guide
default: true
uses: [sp63]
name: {en: Guide, ru: Справочник}
title:
  en: A practitioner's guide to detailing cast-in-place reinforced concrete
  ru: Справочник проектировщика по конструированию монолитного железобетона
notice:
  en: >-
    The guide is not a standard. What it quotes from SP 24, 28, 267, 381, 430 and 468 is second hand:
    confirm it in the standard named before citing it.
  ru: >-
    Справочник не является нормативным документом. Требования СП 24, 28, 267, 381, 430 и 468 взяты из него, а не из
    первоисточников: прежде чем ссылаться, сверьте их с названным сводом правил.

code: sp63-2012
family: sp63
default: true
name: {en: SP 63.13330.2012, ru: СП 63.13330.2012}
title:
  en: Concrete and reinforced-concrete structures, with amendments 1-3
  ru: Бетонные и железобетонные конструкции, с изменениями № 1–3
notice:
  en: SP 63.13330.2012 is superseded by SP 63.13330.2018, by which new designs are reviewed.
  ru: СП 63.13330.2012 заменён на СП 63.13330.2018, по которому проходят экспертизу новые проекты.
within: within_scope

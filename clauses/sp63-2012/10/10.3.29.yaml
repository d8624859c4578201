clause: "10.3.29"
title: {en: Kinds of lap, ru: Виды стыков внахлёстку}
summary:
  en: >-
    Ribbed bars may be lapped with straight or bent ends, or with cross bars. Plain bars need hooks, loops or welded cross
    bars. Welded and mechanical splices are not encoded.
  ru: >-
    Стержни периодического профиля стыкуют внахлёстку с прямыми или загнутыми концами либо с поперечными стержнями. Гладким
    нужны крюки, петли или приваренные стержни. Сварные и механические стыки не реализованы.
topics: [detailing, laps]

rules:
  end:
    title: {en: End of a lapped bar, ru: Конец стыкуемого стержня}
    for: lap
    when: end_is_told
    require: end_holds and end != plate

unchecked:
  plain_lap_ends:
    for: lap
    when: not end_is_told
    fields: [end]
    message: {en: Hooks or loops on lapped plain bars (10.3.29), ru: Крюки или петли на стыкуемых гладких стержнях (10.3.29)}

example_member: {type: beam, steel: A500}
examples:
  - {given: {laps: [{d: 12}]}, expect: {end: pass}, working: —}
  - {given: {laps: [{d: 12, steel: A240, end: straight}]}, expect: {end: fail}, working: —}
  - {given: {laps: [{d: 12, end: plate}]}, expect: {end: fail}, working: —}
  - {given: {laps: [{d: 12, steel: A240}]}, expect: {end: not_applicable}, working: —}

clause: materials
title: {en: Materials and surroundings, ru: Материалы и условия эксплуатации}
summary:
  en: Classes and marks are written as on drawings, in either alphabet.
  ru: Классы и марки записываются как на чертежах, русскими или латинскими буквами.

fields:
  concrete:
    title: {en: "concrete class, with any marks: B25 W6 F150", ru: "класс бетона и марки: B25 W6 F150"}
    type: concrete_class
    notation: concrete
  B:
    title: {en: number of the concrete class, ru: число класса бетона}
    part_of: concrete
  Bt:
    title: {en: tensile class, ru: класс по прочности на растяжение}
    symbol: B_t
    part_of: concrete
  frost:
    title: {en: frost resistance mark, ru: марка по морозостойкости}
    symbol: F
    part_of: concrete
  watertightness:
    title: {en: watertightness mark, ru: водонепроницаемость бетона}
    symbol: W
    part_of: concrete
  density:
    title: {en: density mark, ru: марка бетона по плотности}
    symbol: ρ
    unit: kg/m3
    part_of: concrete
  self_stress:
    title: {en: self-stress mark, ru: марка по самонапряжению}
    symbol: S_p
    part_of: concrete
  concrete_kind:
    title: {en: kind of concrete, ru: вид бетона}
    type: concrete_kind
    default: >-
      if given(self_stress) then self_stressing
      else if given(density) and density < 2200 kg/m3 then unknown(concrete_kind)
      else heavy
  sand:
    title: {en: fine aggregate of a fine-grained or light concrete, ru: песок мелкозернистого или лёгкого бетона}
    type: sand
    default: if concrete_kind in (fine_a, fine_b) then fine else if concrete_kind == light then porous else ordinary
  heat_cured:
    title: {en: cured with heat, ru: тепловая обработка бетона}
    type: condition
    default: construction == precast
  moisture:
    title: {en: moisture of cellular concrete, ru: влажность ячеистого бетона}
    symbol: w
    unit: "%"
    least: {default: 1}
    max: 100
  steel:
    title: {en: class of the longitudinal bars, ru: класс продольной арматуры}
    type: steel_class
    notation: steel
  steel_grade:
    title: {en: grade of the steel, ru: марка стали}
    type: steel_grade
  construction:
    title: {en: cast in place or precast, ru: способ изготовления}
    type: construction
    default: cast
  casting:
    title: {en: position when concreted, ru: положение при бетонировании}
    type: casting
    default: >-
      if type == wall or (type in (column, pylon, pile) and construction == cast) then vertical else horizontal
  pour_height:
    title: {en: height of one lift of concrete, ru: высота слоя бетонирования}
    unit: mm
    least: {default: 700}
  exposure:
    title: {en: surroundings, ru: условия эксплуатации}
    type: exposure
  outer_panel:
    title: {en: an outer wall panel with no facing layer, ru: наружная стеновая панель без фактурного слоя}
    type: condition
    types: [wall]
    default: type == wall
  humidity:
    title: {en: relative humidity of the air, ru: относительная влажность воздуха}
    symbol: RH
    unit: "%"
    least: {default: 2}
    max: 100
    default: 60 %
  winter_temperature:
    title: {en: design air temperature in the cold season, ru: расчётная температура воздуха в холодный период}
    symbol: t_ext
    unit: °C
    min: -100
    max: 50
  responsibility:
    title: {en: class of responsibility, ru: класс ответственности}
    type: responsibility
    default: KS2
  fire:
    title: {en: "required fire rating: R90, REI120", ru: "требуемый предел огнестойкости: R90, REI120"}
    unit: min
    notation: fire
  t_b:
    title: {en: temperature of the concrete, ru: температура бетона}
    unit: °C
    min: -273
  t_s:
    title: {en: temperature of the bars, ru: температура арматуры}
    unit: °C
    min: -273
  heating:
    title: {en: duration of heating, ru: длительность нагрева}
    type: duration
  composition:
    title: {en: mix number of SP 27, ru: номер состава бетона по СП 27}
    notation: composition
    whole: true
    max: 37
    default: 1

demands:
  fire:
    when: given(fire)
    topics: [detailing, fire]
    message:
      en: no selected rule checks the fire rating
      ru: предел огнестойкости не проверяется ни одним из выбранных правил

example_member: {type: beam}
examples:
  - {given: {concrete: B25 D2200}, values: {concrete_kind: heavy, heat_cured: false, composition: 1}, working: 2200 ≥ 2200}
  - {given: {concrete: B25 D2199, construction: precast}, values: {concrete_kind: unknown, heat_cured: true}, working: 2199 < 2200}
  - given: {type: beam, concrete: B25 D2200}
    values: {concrete_kind: heavy, heat_cured: false, humidity: 60, composition: 1}
    working: heavy concrete starts at 2200 kg/m³ (SP 63, 6.1.1); the rest are the usual case
  - given: {type: beam, concrete: B25 D2100, construction: precast}
    values: {concrete_kind: unknown, heat_cured: true}
    working: too light to be heavy concrete; factories cure with heat

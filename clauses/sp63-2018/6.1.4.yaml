clause: "6.1.4"
title: {en: Classes and marks of concrete, ru: Классы и марки бетона}
summary:
  en: >-
    Dense concrete gains the tensile classes Bt4.4 and Bt4.8, and loses F700. Frost marks of lightweight and cellular concrete
    start at 50 and go higher than before; a mark is read on the F1 scale. Self-stressing concrete may have any W mark of heavy concrete.
  ru: >-
    Для плотных бетонов добавлены классы Bt4,4 и Bt4,8 и исключена марка F700. Марки по морозостойкости лёгкого и ячеистого бетона
    начинаются с 50, а их ряды продлены; марка читается по шкале F1. Напрягающему бетону доступны все марки W тяжёлого.
topics: [detailing, materials]

quantities:
  Bt_listed: {replaces: true, title: {en: table 6.2 lists the class, ru: класс есть в таблице 6.2}, type: condition, formula: "previous or (Bt in (4.4, 4.8) and is_dense)"}
  W_lowest: {replaces: true, title: {en: lowest watertightness mark, ru: низшая марка по водонепроницаемости}, symbol: W_min, formula: 2}

rules:
  frost_mark:
    replaces: sp63/6.1.4/frost_mark
    require: >-
      if concrete_kind == porous then in_low_frost_range
      else frost in (50, 75, 100, 150, 200, 300, 400, 500) or (frost in (600, 800, 1000) and not is_cellular)

example_member: {type: beam}
examples:
  - {given: {concrete: B60 Bt4.8 F800}, expect: {frost_mark: pass}, values: {Bt_listed: true}, working: "tables 6.2, 6.3"}
  - {given: {concrete: B60 Bt5.2 F700}, expect: {frost_mark: fail}, values: {Bt_listed: false}, working: "tables 6.2, 6.3"}
  - {given: {concrete: B5 F500, concrete_kind: cellular}, expect: {frost_mark: pass}, working: table 6.3}
  - {given: {concrete: B5 F600, concrete_kind: cellular}, expect: {frost_mark: fail}, working: 600 > 500}
  - {given: {concrete: B5 F35, concrete_kind: light}, expect: {frost_mark: fail}, working: 35 < 50}
  - {given: {concrete: B5 F35, concrete_kind: porous}, expect: {frost_mark: pass}, working: table 6.3}
  - {given: {concrete: B30 Sp1.2 W2}, values: {W_lowest: 2}, working: table 6.4}

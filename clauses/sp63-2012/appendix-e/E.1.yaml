clause: "Е.1"
title: {en: Concrete shear keys, ru: Бетонные шпонки}
summary:
  en: >-
    A key's depth is set by crushing and its height by shearing off, with the strengths of plain concrete, in the weaker of the two
    concretes. Three keys count at most, or five in a socket. Compression across the joint may halve the height; tension is not covered.
  ru: >-
    Глубина шпонки определяется смятием, высота — срезом; сопротивления берутся как для бетонных конструкций, по более слабому из двух
    бетонов. Учитывается до трёх шпонок, в стакане — до пяти. Обжатие шва снижает высоту не более чем вдвое; растяжение не рассматривается.
topics: [strength, connections]

quantities:
  Rb_key:
    title: {en: compressive strength of the keys, ru: сопротивление шпонок сжатию}
    symbol: R_b,k
    unit: MPa
    for: shear_key
    formula: if plain or given(Rb) then Rb_joint else min(Rb_joint, 0.9 * Rb)
  Rb_joint:
    title: {en: compressive strength of the weaker concrete, ru: сопротивление сжатию более слабого бетона}
    symbol: R_b,j
    unit: MPa
    formula: if given(infill_Rb) then min(Rb, infill_Rb) else assume(infill_Rb, Rb)
  Rbt_joint:
    title: {en: tensile strength of the weaker concrete, ru: сопротивление растяжению более слабого бетона}
    symbol: R_bt,j
    unit: MPa
    formula: if given(infill_Rbt) then min(Rbt, infill_Rbt) else assume(infill_Rbt, Rbt)
  keys_length:
    title: {en: total length of the keys that count, ru: суммарная длина учитываемых шпонок}
    symbol: l_k·n_k
    unit: mm
    for: shear_key
    formula: (if between_units then min(key_length, span / 2) else key_length) * min(key_count, if pulled_from_socket then 5 else 3)
  tk_needed:
    title: {en: depth needed, ru: требуемая глубина шпонки}
    symbol: t_k,req
    unit: mm
    for: shear_key
    number: "Е.1"
    formula: abs(detail_Q) / (Rb_key * keys_length)
  hk_needed:
    title: {en: height needed, ru: требуемая высота шпонки}
    symbol: h_k,req
    unit: mm
    for: shear_key
    number: "Е.2, Е.3"
    formula: max(abs(detail_Q) - 0.7 * detail_N, abs(detail_Q) / 2) / (2 * Rbt_joint * keys_length)

rules:
  depth:
    title: {en: Depth of the keys, ru: Глубина шпонок}
    for: shear_key
    require: key_depth >= tk_needed
  height:
    title: {en: Height of the keys, ru: Высота шпонок}
    for: shear_key
    when: detail_N >= 0
    require: key_height >= hk_needed
    covers: [shear_key]

example_member: {type: column, Rb: 10, Rbt: 1}
examples:
  - {given: {shear_keys: [{Q: 120, depth: 10, height: 50, length: 400, count: 4}]}, expect: {depth: pass 1, height: pass 1}, working: 120000/(10·1200)/10; 120000/(2·1200)/50}
  - {given: {shear_keys: [{Q: -120, N: 40, depth: 10, height: 50, length: 400, count: 2, Rb: 8, Rbt: 0.8}]}, expect: {depth: fail 1.875, height: fail 1.4375}, working: 120000/(8·800)/10; 92000/(1.6·800)/50}
  - {given: {shear_keys: [{Q: 120, N: 400, length: 400, count: 6, pulled_from_socket: true}]}, values: {hk_needed: 15}, working: 60000/(2·2000)}
  - {given: {type: slab, span: 6000, shear_keys: [{length: 6000, count: 1}]}, values: {keys_length: 3000}, working: 6000/2}
  - {given: {type: beam, Rb: , concrete: B25, shear_keys: [{Q: 1, N: -0.001}]}, expect: {height: not_applicable}, values: {Rb_key: 11.745}, working: 0.9·0.9·14.5}

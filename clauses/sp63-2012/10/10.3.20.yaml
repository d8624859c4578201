clause: "10.3.20"
title: {en: End zones of prestressed members, ru: Концевые участки преднапряжённых элементов}
summary:
  en: >-
    Meshes or hoops at no more than 100 mm confine each end over 0.6 of the transfer length and 200 mm, or over two
    lengths of the anchors. Tendons tensioned on the concrete must have anchors.
  ru: >-
    У каждого торца ставят сетки или хомуты с шагом не больше 100 мм на длине 0,6 зоны передачи напряжений и не меньше
    200 мм, а при анкерах — на двух их длинах. При натяжении на бетон анкеры обязательны.
topics: [detailing, anchorage]

quantities:
  end_spacing_max:
    title: {en: greatest spacing at the ends, ru: наибольший шаг у торцов}
    symbol: s_max
    unit: mm
    formula: 100 mm
  end_length_required:
    title: {en: length to confine, ru: требуемая длина участка}
    symbol: l_min
    unit: mm
    for: member
    formula: >-
      if given(anchor_length) or post_tensioned then 2 * anchor_length else max(0.6 * max(l_p for bars if is_tendon),
      200 mm)
  end_confined:
    title: {en: the ends are confined, ru: косвенная арматура у торцов достаточна}
    type: condition
    for: member
    formula: end_steel_spacing <= end_spacing_max and end_steel_length >= end_length_required

rules:
  spacing:
    title: {en: Spacing of the meshes or hoops at the ends, ru: Шаг сеток или хомутов у торцов}
    when: prestressed
    require: end_steel_spacing <= end_spacing_max
  length:
    title: {en: Length confined at the ends, ru: Длина участка с сетками или хомутами у торцов}
    when: prestressed
    require: end_steel_length >= end_length_required

unchecked:
  under_anchors:
    when: prestressed and post_tensioned and not any(true for bearing)
    fields: [bearings]
    message: {en: Local compression under the anchors, ru: Местное сжатие под анкерами}

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d12 A800, top: none, cover: 40,
   prestress: 600, tensioning: mechanical, tendon_length: 12000, Rbp: 24}
examples:
  - {given: {end_steel_spacing: 50, end_steel_length: 400}, expect: {spacing: pass 0.5, length: pass 0.7331}, working: 0.6·488.7/400}
  - given: {end_steel_spacing: 100, end_steel_length: 240, anchor_length: 120}
    values: {end_confined: true}
    expect: {spacing: pass 1, length: pass 1}
    working: 2·120
  - {given: {end_steel_spacing: 150, end_steel_length: 160, prestress: 300}, expect: {spacing: fail 1.5, length: fail 1.25}, working: 200/160}
  - {given: {tensioning: post, end_steel_length: 400}, expect: {spacing: no_data, length: no_data}, working: "anchor_length = ?"}
  - {given: {tensioning: post}, expect: {under_anchors: raised}, working: —}
  - {given: {tensioning: post, bearings: [{cx: 100, cy: 100, N: 100}]}, expect: {under_anchors: quiet}, working: —}

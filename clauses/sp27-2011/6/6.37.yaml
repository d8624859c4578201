clause: "6.37"
title: {en: Load and heat at a fixed end, ru: Нагрузка и нагрев в защемлённом сечении}
summary:
  en: >-
    Where the load stretches the cool face of a restrained member, half the thermal moment is added to its moment. Under
    other forces, and for cracks and deflection, the thermal forces must be in the load rows instead.
  ru: >-
    Там, где нагрузка растягивает холодную грань защемлённого элемента, к её моменту добавляют половину температурного.
    При других усилиях, а также для трещин и прогибов температурные усилия следует включить в сочетания.
topics: [strength, bending, heat]

reasons:
  stiffness_needed:
    en: the section does not carry an upper bound of the thermal moment; give the cracked stiffness D_t
    ru: сечение не воспринимает температурный момент, найденный с запасом; задайте жёсткость с трещинами D_t
  restraint_with_other_forces:
    en: the thermal moment is added only in plain bending; put it in the load rows and remove restrained
    ru: >-
      температурный момент добавляется только при изгибе в одной плоскости; включите его в сочетания и уберите поле restrained

quantities:
  M_hinge:
    title: {en: moment of load and heat together, ru: момент от нагрузки и нагрева}
    symbol: M_Σ
    unit: kN·m
    for: load
    number: "6.51"
    formula: abs(M) + 0.5 * M_t
  stiffness_settled:
    title: {en: the stiffness is more than a bound, ru: "жёсткость определена, а не оценена сверху"}
    type: condition
    for: load
    quiet: true
    formula: given(D_t) or (hinge_cracked and (given(Mcrc_t) or not bars_hot))
  M_hinge_ult:
    title: {en: ultimate moment of the fixed end, ru: предельный момент защемлённого сечения}
    symbol: M_ult
    unit: kN·m
    for: load
    formula: >-
      if not pure_bending or Mz != 0 or T != 0 then out_of_scope(restraint_with_other_forces)
      else if not stiffness_settled and known(M_hinge - Mult) and M_hinge > Mult then out_of_scope(stiffness_needed) else Mult

rules:
  fixed_end:
    title: {en: Moment of load and heat at a fixed end, ru: Момент от нагрузки и нагрева в защемлении}
    for: load
    method: limit_forces
    when: restrained and graded and state == uls and (N != 0 or M * t_gradient > 0 or (type == wall and M != 0))
    require: M_hinge <= M_hinge_ult

demands:
  restraint_in_service:
    for: load
    when: under_heat and restrained and graded and state == sls
    <<: &not_added
      topics: [heat]
      message:
        en: the thermal moment is not added to this row; put it in every load row and remove restrained
        ru: к этому сочетанию температурный момент не добавляется; включите его во все сочетания и уберите поле restrained
  restraint_of_shell:
    for: shell_load
    when: under_heat and restrained and graded
    <<: *not_added

example_member: {type: beam, b: 300, h: 600, a: 50, bottom: 3d20, top: none, concrete: B25, steel: A400, Rb: 10, Rs: 350, heating: short, restrained: true, t_bottom: 50, t_top: 150}
examples:
  - {given: {loads: [{M: 145.645}], D_t: 20000}, expect: {fixed_end: pass 1}, working: (145.646 + 17.646)/163.292}
  - {given: {loads: [{M: 160}], D_t: 20000}, expect: {fixed_end: fail 1.0879}, working: 177.65/163.29}
  - {given: {loads: [{M: -50}, {Q: 10}]}, expect: {fixed_end: not_applicable}, working: M ≤ 0}
  - {given: {loads: [{N: 50}]}, expect: {fixed_end: out_of_scope}, working: N ≠ 0}
  - {given: {type: wall, b: , bottom: , top: , loads: [{M: -0.5}]}, expect: {fixed_end: no_data}, working: "A_s = ?"}
  - {given: {type: wall, b: , bottom: , top: , loads: [{Q: 5}]}, expect: {fixed_end: not_applicable}, working: M = 0}
  - {given: {loads: [{M: 100}]}, expect: {fixed_end: pass 0.78675, restraint_in_service: quiet}, working: (100 + 28.47)/163.29}
  - {given: {loads: [{M: 150}]}, expect: {fixed_end: fail 1.0930}, working: (150 + 28.47)/163.29}
  - {given: {loads: [{M: 160}], t_bottom: 110, t_top: 200}, expect: {fixed_end: out_of_scope}, working: t_s > 100}
  - {given: {loads: [{M: 50, T: 1}]}, expect: {fixed_end: out_of_scope}, working: T ≠ 0}
  - {given: {loads: [{state: sls, M: 50}]}, expect: {restraint_in_service: raised}, working: —}
  - {given: {type: slab, b: , bottom: , top: , shell_loads: [{Mx: 5}]}, expect: {restraint_of_shell: raised}, working: —}

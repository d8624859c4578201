clause: "9.3.10"
title: {en: "Cracking by the model, with prestress", ru: Образование трещин по модели при преднапряжении}
summary:
  en: >-
    With service_method: deformation_model, the cracking moment comes from 8.2.14, with the prestressing force after all
    losses held on the section. Under axial tension 9.3.8 serves instead.
  ru: >-
    При service_method: deformation_model момент образования трещин определяется по п. 8.2.14 при постоянном усилии
    обжатия с учётом всех потерь. При растяжении вместо этого действует п. 9.3.8.
topics: [serviceability, cracks]

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, Rbp: 24, service_method: deformation_model}
examples:
  - given: {loads: [{state: sls, M: 100}, {state: sls, M: 100, N: -100}]}
    values: {Mcrc bottom short 1: 180.48, Mcrc bottom short 2: 145.317}
    working: Σσ·y·ΔA; 155.94 − 100·0.1062
  - {given: {b: 120, bf: 400, hf: 80, bf_bottom: 300, hf_bottom: 140, loads: [{state: sls, M: 100}]}, values: {Mcrc bottom short: 186.242}, working: Σσ·y·ΔA}

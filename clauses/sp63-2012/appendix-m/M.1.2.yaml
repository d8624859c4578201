clause: "М.1.2"
title: {en: Couplers in the cold, ru: Муфты при низких температурах}
summary:
  en: Couplers serve down to −70 °C, and those on a thread cut into the bar down to −60 °C. A taper thread is taken as cut.
  ru: Муфты применяют до −70 °C, а при резьбе, нарезанной на стержне, — до −60 °C. Коническая резьба считается нарезанной.
topics: [detailing, laps]

rules:
  temperature:
    title: {en: The coupler suits the winter temperature, ru: Муфта допускается при расчётной зимней температуре}
    for: coupler
    when: given(winter_temperature)
    require: -winter_temperature <= (if coupler_kind in (cut_thread, taper_thread) then 60 °C else 70 °C)

example_member: {type: column}
examples:
  - {given: {winter_temperature: -60, couplers: [{kind: cut_thread}]}, expect: {temperature: pass 1}, working: −60 ≥ −60}
  - {given: {winter_temperature: -61, couplers: [{kind: cut_thread}]}, expect: {temperature: fail}, working: −61 < −60}
  - {given: {winter_temperature: -70, couplers: [{kind: swaged}]}, expect: {temperature: pass 1}, working: −70 ≥ −70}
  - {given: {winter_temperature: -71, couplers: [{kind: swaged}]}, expect: {temperature: fail}, working: −71 < −70}

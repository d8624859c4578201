clause: "М.3"
title: {en: Analysis with couplers, ru: Расчёт конструкций с муфтами}
summary:
  en: >-
    Coupled bars count as whole ones, except that a threaded splice lowers their strength for the service states by 5 %.
    That is applied to all the bars of the section.
  ru: >-
    Соединённые стержни считаются целыми, но резьбовое соединение снижает их сопротивление для второй группы на 5 %.
    Снижение применяется ко всем стержням сечения.
topics: [serviceability, laps]

quantities:
  has_threaded_couplers:
    title: {en: there are threaded couplers, ru: есть резьбовые муфты}
    type: condition
    for: member
    formula: any(coupler_kind in (rolled_thread, cut_thread, taper_thread, combined) for coupler)
  # A document replaces a quantity once, so the factor of 12.3.5 is applied here too.
  Rs_ser:
    replaces: true
    where: has_threaded_couplers or steel_by_profile
    title: {en: reduced strength of steel for the service states, ru: пониженное сопротивление арматуры для второй группы}
    symbol: R_s,ser
    unit: MPa
    formula: (if has_threaded_couplers then 0.95 else 1) * gamma_profile * previous

example_member: {type: beam, steel: A500}
examples:
  - {given: {couplers: [{kind: rolled_thread}]}, values: {Rs_ser: 475}, working: 0.95·500}
  - {given: {couplers: [{kind: swaged}]}, values: {Rs_ser: 500}, working: table 6.13}

contents: [
  8.1.1, 8.1.2, 8.1.3, 8.1.4, 8.1.5, 8.1.6, 8.1.7, 8.1.8, 8.1.9, 8.1.10, 8.1.11, 8.1.12, 8.1.13, 8.1.14, 8.1.15,
  8.1.16, 8.1.17, 8.1.18, 8.1.19, 8.1.20, 8.1.21, 8.1.22, 8.1.23, 8.1.24, 8.1.25, 8.1.26, 8.1.27, 8.1.28, 8.1.29,
  8.1.30, table 8.1
]

entries:
  8.1.4:
    state: informative
    title: {en: Premises of limit forces, ru: Предпосылки расчёта по предельным усилиям}
    reason:
      en: The formulas of 8.1.9-8.1.19 already rest on them.
      ru: Они уже заложены в формулы 8.1.9–8.1.19.
  8.1.21:
    state: informative
    title: {en: Summing the stresses over the section, ru: Суммирование напряжений по сечению}
    reason:
      en: It describes integration by small areas. The solver of 8.1.25 takes the same integrals exactly.
      ru: Описано интегрирование по малым участкам. В 8.1.25 те же интегралы берутся точно.
  8.1.22:
    state: informative
    title: {en: Signs in the deformation model, ru: Знаки в деформационной модели}
    reason:
      en: A convention. Traces follow it for strains, and keep N positive in compression.
      ru: Это правило знаков. В расчёте оно соблюдено для деформаций, а сила N положительна при сжатии.
  8.1.26:
    state: informative
    title: {en: Bending in two planes, ru: Косой изгиб}
    reason:
      en: The case of 8.1.25 without an axial force, which the same solver takes.
      ru: Частный случай 8.1.25 без продольной силы; решается тем же способом.
  8.1.27:
    state: informative
    title: {en: Compression in a plane of symmetry, ru: Сжатие в плоскости симметрии}
    reason:
      en: The case of 8.1.25 with one moment, which the same solver takes.
      ru: Частный случай 8.1.25 с одним моментом; решается тем же способом.
  8.1.28:
    state: informative
    title: {en: Bending in a plane of symmetry, ru: Изгиб в плоскости симметрии}
    reason:
      en: The case of 8.1.25 with one moment and no axial force.
      ru: Частный случай 8.1.25 с одним моментом и без продольной силы.

contents: [
  1
]

entries:
  1:
    state: partial
    title: {en: Scope, ru: Область применения}
    reason:
      en: "A design cannot tell of aggressive surroundings, or of the structures and concretes that are excluded."
      ru: "Агрессивную среду, исключённые виды конструкций и бетонов по файлу проекта распознать нельзя."

contents: [
  1
]

entries:
  1:
    state: partial
    title: {en: Scope, ru: Область применения}
    reason:
      en: Temperature and density are checked. That the surroundings are not aggressive, and that the structure is no bridge, hydraulic work or composite, is left to the user.
      ru: Проверяются температура и плотность. То, что среда неагрессивна, а конструкция не относится к мостам, гидротехническим или сталежелезобетонным, устанавливает пользователь.

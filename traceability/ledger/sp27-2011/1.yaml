contents: [1]

entries:
  1:
    state: partial
    title: {en: Scope, ru: Область применения}
    reason:
      en: >-
        The kind and density of the concrete are checked. That the structure is no chimney, tank or blast-furnace
        foundation, which need further codes, is left to the user.
      ru: >-
        Проверяются вид и плотность бетона. То, что сооружение не является дымовой трубой, резервуаром или фундаментом
        доменной печи, для которых нужны и другие нормы, устанавливает пользователь.

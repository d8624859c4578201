contents: [
  В.1, В.2, В.3, В.4, В.5, В.6, В.7, В.8, В.9, В.10, В.11, В.12, В.13, В.14, В.15, В.16, В.17, В.18, В.19, В.20,
  В.21, В.22, В.23, В.24, В.25, В.26, В.27
]

entries:
  В.1:
    state: informative
    title: {en: What a building's analysis covers, ru: Состав расчёта конструктивной системы}
    reason:
      en: svod starts from the forces that this analysis gives.
      ru: svod начинает с усилий, полученных таким расчётом.
  В.2:
    state: informative
    title: {en: Stages to analyse, ru: Расчётные стадии}
    reason:
      en: Forces from each stage of erection can be given as load rows.
      ru: Усилия каждой стадии возведения можно задать строками нагрузок.
  В.3:
    state: informative
    title: {en: Analysis in three dimensions, ru: Пространственная постановка}
    reason:
      en: It concerns the model of building, foundation and soil.
      ru: Относится к модели здания, фундамента и основания.
  В.4:
    state: informative
    title: {en: Flexible joints, ru: Податливость соединений}
    reason:
      en: It concerns the model of a precast frame.
      ru: Относится к модели сборного каркаса.
  В.5:
    state: informative
    title: {en: Linear and non-linear stiffness, ru: Линейные и нелинейные жёсткости}
    reason:
      en: It concerns the stiffnesses in the analysis program.
      ru: Относится к жёсткостям в расчётной программе.
  В.6:
    state: informative
    title: {en: Forces to obtain, ru: Определяемые усилия}
    reason:
      en: These are the inputs of our strength checks.
      ru: Это исходные данные наших проверок прочности.
  В.7:
    state: manual
    title: {en: Sway and acceleration of the building, ru: Перемещения и ускорения здания}
    reason:
      en: They come from the analysis of the whole building, with limits from other codes.
      ru: Их даёт расчёт здания в целом, а пределы — другие нормы.
    types: [column, pylon, wall]
  В.8:
    state: informative
    title: {en: Kinds of stability, ru: Виды устойчивости}
    reason:
      en: It names buckling, overturning and sliding; the margins are in В.9.
      ru: Названы устойчивость формы, опрокидывание и сдвиг; запасы даны в В.9.
  В.9:
    state: partial
    title: {en: Stability of the whole building, ru: Устойчивость здания в целом}
    reason:
      en: The margins are checked for the totals listed under stability; finding those totals needs a model of the building.
      ru: Запасы проверяются по итогам, заданным в списке stability; сами итоги даёт расчётная модель здания.
    types: [column, pylon, wall, raft]
  В.10:
    state: manual
    title: {en: "Progressive collapse, where it is required", ru: "Прогрессирующее разрушение, если расчёт требуется"}
    reason:
      en: It takes an analysis of the building with one member removed.
      ru: Нужен расчёт здания с удалённым элементом.
    types: [column, pylon, wall]
  В.11:
    state: informative
    title: {en: Loads and strengths for progressive collapse, ru: Нагрузки и сопротивления при прогрессирующем разрушении}
    reason:
      en: It sets characteristic values for the analysis of В.10.
      ru: Устанавливает нормативные значения для расчёта по В.10.
  В.12:
    state: manual
    title: {en: Bearing capacity and settlement of the ground, ru: Несущая способность и осадки основания}
    reason:
      en: They go by the foundation codes.
      ru: Определяются по нормам на основания.
    types: [raft, footing, pile]
  В.13:
    state: informative
    title: {en: Methods of analysis, ru: Методы расчёта}
    reason:
      en: It recommends finite elements.
      ru: Рекомендует метод конечных элементов.
  В.14:
    state: informative
    title: {en: Yield lines, ru: Метод предельного равновесия}
    reason:
      en: It permits them for floors.
      ru: Допускает этот метод для перекрытий.
  В.15:
    state: informative
    title: {en: The finite-element system, ru: Конечно-элементная система}
    reason:
      en: It is to be spatial and indeterminate.
      ru: Её принимают пространственной и статически неопределимой.
  В.16:
    state: informative
    title: {en: Kinds of element, ru: Типы конечных элементов}
    reason:
      en: It names shells, bars and solids.
      ru: Названы оболочки, стержни и объёмные элементы.
  В.17:
    state: informative
    title: {en: Joining unlike elements, ru: Сопряжение разнотипных элементов}
    reason:
      en: It concerns their degrees of freedom.
      ru: Относится к их степеням свободы.
  В.18:
    state: informative
    title: {en: Modelling the ground, ru: Модель основания}
    reason:
      en: It offers several soil models.
      ru: Предлагает несколько моделей грунта.
  В.19:
    state: informative
    title: {en: Subgrade modulus, ru: Коэффициент постели}
    reason:
      en: It permits a mean value at the first stage.
      ru: Допускает усреднённое значение на первой стадии.
  В.20:
    state: informative
    title: {en: Modelling piles, ru: Модель свай}
    reason:
      en: It permits single piles or a smeared foundation.
      ru: Допускает отдельные сваи или обобщённое основание.
  В.21:
    state: informative
    title: {en: Mesh size, ru: Размеры конечных элементов}
    reason:
      en: It asks for enough accuracy and gives no size.
      ru: Требует достаточной точности, размеров не даёт.
  В.22:
    state: informative
    title: {en: First stiffnesses, ru: Начальные жёсткости}
    reason:
      en: They are linear until the steel is known.
      ru: Пока армирование неизвестно, их принимают линейными.
  В.23:
    state: manual
    title: {en: Deflection of floors with their actual steel, ru: Прогибы перекрытий с фактическим армированием}
    reason:
      en: A two-way slab has to be analysed again, with its cracked stiffness in both directions.
      ru: Плиту пересчитывают с уточнёнными жёсткостями в двух направлениях.
    types: [slab, roof_slab, podium_slab]
  В.24:
    state: informative
    title: {en: "A second, non-linear analysis", ru: Уточняющий нелинейный расчёт}
    reason:
      en: A recommendation for refining the forces.
      ru: Рекомендация по уточнению усилий.
  В.25:
    state: manual
    title: {en: Two independent analyses for class KS-3, ru: Два независимых расчёта для класса КС-3}
    reason:
      en: The project's records show which certified programs and which firms did them.
      ru: Какие сертифицированные программы и организации их выполнили, видно из документации проекта.
    types: all
    when: is_ks3
  В.26:
    state: informative
    title: {en: The yield-line criterion, ru: Критерий предельного равновесия}
    reason:
      en: It states the work equation in words only.
      ru: Равенство работ сформулировано только словами.
  В.27:
    state: informative
    title: {en: Scientific support for class KS-3, ru: Научно-техническое сопровождение для КС-3}
    reason:
      en: A recommendation on how to organise the work.
      ru: Рекомендация по организации работ.

contents: [
  Н.1, Н.2, Н.3, Н.3.1, Н.3.2, Н.3.3, Н.3.4, Н.3.5, Н.3.6, Н.3.7, Н.4, Н.5, Н.6, Н.7, Н.8, Н.9, table Н.1
]

entries:
  Н.2:
    state: informative
    title: {en: Stock for sleeves, ru: Заготовки муфт}
    reason:
      en: It names the tubes and steels for their maker.
      ru: Названы трубы и стали для изготовителя муфт.
  Н.3:
    state: informative
    title: {en: Parameters of a sleeve, ru: Параметры муфты}
    reason:
      en: It introduces Н.3.1-Н.3.7.
      ru: Вводная фраза к Н.3.1–Н.3.7.
  Н.3.1:
    state: planned
    title: {en: Area of a sleeve, ru: Площадь сечения муфты}
    reason:
      en: It needs the tensile strengths of sleeve and bar.
      ru: Нужны временные сопротивления муфты и стержня.
  Н.3.2:
    state: informative
    title: {en: Tested strength of a sleeve, ru: Фактическая прочность муфты}
    reason:
      en: It permits test values in Н.3.1.
      ru: Разрешает подставлять в Н.3.1 опытные значения.
  Н.3.3:
    state: planned
    title: {en: Swaged length, ru: Длина обжатой части}
    reason:
      en: It depends on the press, and disagrees with Н.5.
      ru: Зависит от пресса и расходится с Н.5.
  Н.3.4:
    state: planned
    title: {en: Sleeve swaged without gaps, ru: Муфта при обжатии без промежутков}
    reason:
      en: It sizes a product, which the design file does not describe.
      ru: Подбор изделия, которое в файле проекта не описывается.
  Н.3.5:
    state: planned
    title: {en: Sleeve swaged with gaps, ru: Муфта при обжатии с промежутками}
    reason:
      en: It needs the number and width of the press's strokes.
      ru: Нужны число и ширина жимов пресса.
  Н.3.6:
    state: planned
    title: {en: Bore of a sleeve, ru: Внутренний диаметр муфты}
    reason:
      en: It needs the bar's size over its ribs.
      ru: Нужен размер стержня по рёбрам.
  Н.3.7:
    state: planned
    title: {en: Clearance under fatigue, ru: Зазор при требованиях по выносливости}
    reason:
      en: It tightens Н.3.6 for repeated loads.
      ru: Ужесточает Н.3.6 при повторных нагрузках.
  Н.4:
    state: informative
    title: {en: Swaging force, ru: Усилие опрессовки}
    reason:
      en: A setting of the equipment.
      ru: Настройка оборудования.
  Н.5:
    state: informative
    title: {en: Trial splices, ru: Пробные стыки}
    reason:
      en: It needs tension tests of specimens.
      ru: Нужны испытания образцов на растяжение.
  Н.6:
    state: informative
    title: {en: Wall of a sleeve, ru: Толщина стенки муфты}
    reason:
      en: It warns against too thin and too thick a wall, without figures.
      ru: Предостерегает от слишком тонкой и толстой стенки, без чисел.
  Н.7:
    state: informative
    title: {en: Adjusting a sleeve, ru: Корректировка размеров муфты}
    reason:
      en: It permits changes after tests.
      ru: Разрешает изменения по результатам испытаний.
  Н.8:
    state: informative
    title: {en: Sleeves for A800 and above, ru: Муфты для А800 и выше}
    reason:
      en: Only tests can size them.
      ru: Их размеры обосновывают только опытом.
  Н.9:
    state: planned
    title: {en: Recommended sleeves, ru: Рекомендуемые муфты}
    reason:
      en: It rests on table Н.1, which is damaged; sleeves are checked by table М.2.
      ru: Опирается на повреждённую таблицу Н.1; муфты проверяются по таблице М.2.
  table Н.1:
    state: damaged
    title: {en: Sizes of swaged sleeves, ru: Размеры опрессованных муфт}
    reason:
      en: Its merged cells and the sign of its tolerance are lost in our copy.
      ru: В нашей копии утрачены объединённые ячейки и знак допуска.

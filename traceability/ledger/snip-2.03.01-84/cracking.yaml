# Only what the paper quotes. It does not number the clause on ties, which stands here as section 4.
contents: ["1.27", "4", "4.6"]
entries:
  "4":
    state: partial
    title: {en: Cracking of a tie, ru: Образование трещин при центральном растяжении}
    reason:
      en: Of this section the paper quotes only the cracking force without prestress, and the moment of 4.6.
      ru: Из этого раздела в статье приведены только усилие образования трещин без преднапряжения и момент по п. 4.6.
  "4.6":
    state: partial
    title: {en: Cracking moment with prestress, ru: Момент образования трещин при преднапряжении}
    reason:
      en: The paper has no formulas for φ and λ, nor γ for other than rectangles and tees; they are inputs.
      ru: В статье нет формул для φ и λ и значений γ для сечений, кроме прямоугольных и тавровых; их задаёт пользователь.

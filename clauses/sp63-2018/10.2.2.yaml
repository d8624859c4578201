clause: "10.2.2"
title: {en: Greatest slenderness, ru: Предельная гибкость}
summary:
  en: The limits on slenderness keep their values, and become mandatory.
  ru: Предельные значения гибкости прежние, но стали обязательными.
topics: [detailing, slenderness]

rules:
  slenderness: {replaces: sp63/10.2.2/slenderness, level: mandatory}

examples:
  - {given: {type: column, D: 400, l0: 12000}, expect: {slenderness: pass 1}, working: 12000/100/120}
  - {given: {type: column, b: 300, h: 300, l0: 11000}, expect: {slenderness: fail 1.0585}, working: 127.02/120}

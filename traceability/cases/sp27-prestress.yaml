source: SP 27.13330.2011, clause 4.24
model_computed: true
codes: [sp63-2012, sp27-2011]
member: {type: beam, b: 300, h: 600, a: 50, concrete: B30}
cases:
  sp27-prestress-left-a600:
    title: {en: "Prestress left in A600 at 150 °C", ru: "Остаток преднапряжения в арматуре A600 при 150 °C"}
    member: {bottom: 3d20 A600, prestress: 250, t_b: 150}
    compare:
      - {quantity: prestress_left bottom, printed: 24, ours: 24}

  sp27-prestress-left-a1000:
    title: {en: "Prestress left in A1000 at 150 °C", ru: "Остаток преднапряжения в арматуре A1000 при 150 °C"}
    member: {bottom: 3d20 A1000, prestress: 400, t_b: 150}
    compare:
      - {quantity: prestress_left bottom, printed: 53, ours: 53}

  sp27-prestress-left-k1400:
    title: {en: "Prestress left in K1400 at 100 °C", ru: "Остаток преднапряжения в арматуре K1400 при 100 °C"}
    member: {bottom: 4d15 K1400, prestress: 600, t_b: 100}
    compare:
      - {quantity: prestress_left bottom, printed: 62, ours: 62}

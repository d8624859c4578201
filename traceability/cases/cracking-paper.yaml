source: Fedorov, Krasovitsky and Levitsky, on the formation of cracks by the old and the new code
codes: [sp63-2012, snip-2.03.01-84]
cases:
  paper-tie:
    title: {en: Cracking force of a tie by both codes, ru: Усилие образования трещин по двум нормам}
    member: {type: beam, b: 300, h: 300, cover: 35, concrete: B25, steel: A400, bottom: 2d20, top: 2d20, crack_control: no_cracks, loads: [{N: -160}]}
    note:
      en: The paper gives formulas and finds SP 63 the stricter. The tie is ours, loaded between the two forces.
      ru: В статье даны формулы и вывод, что СП 63 строже. Элемент задан нами и нагружен силой между двумя значениями.
    compare:
      - {rule: 8.2.4/no_cracks_in_tension, printed: fail, ours: fail 1.0493}
      - {rule: 4/tie, printed: pass, ours: pass 0.9669}

  paper-initial-cracks:
    title: {en: "The 27.6 % lost to initial cracks", ru: "Снижение на 27,6 % из-за начальных трещин"}
    member:
      {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50,
       a_top: 40, prestress: 600, tensioning: mechanical, Rbp: 24, phi_core: 1, lambda_cracks: 0.276, loads: [{state: sls, M: 140}]}
    note:
      en: >-
        The paper takes λ from example 31 of the manual to the former code, and gives too little of that slab to rebuild it.
        The beam is ours, with that λ; SP 63 leaves it uncracked and the former code does not, as the paper concludes.
      ru: >-
        Значение λ взято в статье из примера 31 пособия к прежним нормам; данных, чтобы воспроизвести ту плиту, в ней нет.
        Балка задана нами с тем же λ; по СП 63 трещин нет, по прежним нормам они есть, как и утверждается в статье.
    compare:
      - {quantity: lambda_initial, printed: 0.276, ours: 0.276}
      - {rule: 4.6/uncracked, printed: fail, ours: fail 1.2089}
      - {rule: 9.3.8/narrowly_uncracked, printed: fail, ours: fail 1.3348}

  paper-threshold:
    title: {en: "With λ over 0.15 the former code is the stricter", ru: "При λ больше 0,15 прежние нормы строже"}
    member:
      {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50,
       a_top: 40, prestress: 600, tensioning: mechanical, Rbp: 24, phi_core: 1, lambda_cracks: 0.15, loads: [{state: sls, M: 150}]}
    note:
      en: The paper finds that λ and γsp then outweigh the larger plastic factor. The beam is ours, loaded between the two moments.
      ru: По статье λ и γsp в этом случае перевешивают больший коэффициент γ. Балка задана нами и нагружена моментом между двумя значениями.
    compare:
      - {quantity: gamma_sp_snip, printed: 0.9, ours: 0.9}
      - {rule: 4.6/uncracked, printed: fail, ours: fail 1.1033}
      - {rule: 9.3.8/narrowly_uncracked, printed: fail, ours: fail 1.2181}

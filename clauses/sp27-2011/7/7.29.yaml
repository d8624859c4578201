clause: "7.29"
title: {en: Local compression with meshes, ru: Местное сжатие с косвенной арматурой}
summary:
  en: The check is that of SP 63, with the meshes as hot as the hottest bars.
  ru: Проверка та же, что в СП 63; температура сеток принимается по наиболее нагретой арматуре.
topics: [strength, heat]

rules:
  bearing: {adopts: sp63/8.1.45/bearing}

// The data of the pages. It is seeded, so every run and every engine gets the same.

let seed = 1;
const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
const pick = (items) => items[Math.floor(random() * items.length)];
const times = (length, make) => Array.from({ length }, (_, index) => make(index));

const WORDS = `the a of and to in river lantern harbour window morning letter garden quietly carried opened beyond
  through paper winter narrow bridge station copper evening market followed remembered small distant`.split(/\s+/);
const FIRST = ["Ada", "Bruno", "Chidi", "Dana", "Emil", "Farah", "Goran", "Hana", "Ivo", "June"];
const LAST = ["Abbott", "Berg", "Costa", "Dietrich", "Evans", "Fox", "Garcia", "Holm", "Ito", "O'Neill"];
const CODE = [
  'if (a < b && b > c) return "<none>";',
  "const tag = `<li class='item'>` + name + '</li>';",
  'Map<String, List<Integer>> index = load("a&b");',
  "cat <in.txt | grep '&&' >out.txt 2>&1",
];
const PHRASES = {
  ja: ["今朝は港に霧が出ていました。", "駅の近くで新しい本屋を見つけました。", "また明日会いましょう🙂"],
  ru: ["Утром над рекой стоял туман. ", "Поезд придёт ровно в семь. ", "Спасибо за письмо! "],
  ar: ["كان الميناء هادئا هذا الصباح. ", "يصل القطار في السابعة. ", "شكرا على رسالتك. "],
  el: ["Το λιμάνι ήταν ήσυχο το πρωί. ", "Το τρένο φτάνει στις επτά. ", "Ευχαριστώ για το γράμμα. "],
  hi: ["आज सुबह नदी पर कोहरा था। ", "गाड़ी सात बजे आएगी। ", "पत्र के लिए धन्यवाद। "],
};
const AUTHORS = { ja: "山田花子", ru: "Ольга Ким", ar: "ليلى حسن", el: "Νίκος Παππάς", hi: "आशा वर्मा" };

const words = (count) => times(count, () => pick(WORDS)).join(" ");
const person = () => `${pick(FIRST)} ${pick(LAST)}`;
const sentence = () => `${random() < 0.05 ? "It's" : "Then"} ${words(12)}.`;

/** As from a database: engines get flat strings, not the ropes that built them. */
const flat = (value) => JSON.parse(JSON.stringify(value));

export const row = (index) => ({
  id: index + 1,
  url: `/products/${index + 1}`,
  name: index % 20 === 0 ? `${pick(WORDS)} & ${pick(WORDS)}` : words(2),
  seller: `${pick(FIRST).toLowerCase()}@example.com`,
  price: `$${(random() * 200).toFixed(2)}`,
  available: random() < 0.8,
});

export const table = (length) => flat({ rows: times(length, row) });

const member = (index) => ({ name: person(), role: words(2), lead: index === 0 });
const team = () => ({ name: words(2), members: times(8, member) });
const section = () => ({ heading: words(4), paragraphs: times(5, () => ({ text: times(5, sentence).join(" ") })) });

function message() {
  const lang = pick(Object.keys(PHRASES));
  return { lang, author: AUTHORS[lang], text: times(5, () => pick(PHRASES[lang])).join("") };
}

const product = (index) => ({
  url: `/products/${index + 1}`,
  image: `/images/${index + 1}.webp`,
  cart: `/cart/add/${index + 1}`,
  name: index % 20 === 0 ? `${pick(WORDS)} & ${pick(WORDS)}` : words(3),
  summary: words(7),
  price: `$${(random() * 200).toFixed(2)}`,
  fresh: random() < 0.2,
});

/** Thirteen rows as in TechEmpower's Fortunes: short sentences, one with a script and one in Japanese. The words are our own. */
const fortunes = () =>
  [
    '<script>alert("This must not run in a browser.");</script>',
    "駅の近くで新しい本屋を見つけました",
    "A train that's late — by a minute — is still late.",
    ...times(10, (index) => `${index % 4 === 0 ? "It's" : "Then"} ${words(4 + index)}.`),
  ].map((text, index) => ({ id: index + 1, message: text }));

/** The template of each page that has none of its own name. `presents` and `private` differ from `table` only in Lectern's presenters. */
export const TEMPLATES = { shop25: "shop", shop100: "shop" };
export const PEER_TEMPLATES = { ...TEMPLATES, presents: "table", private: "table" };

/** By the name of the page. */
export const DATA = flat({
  tiny: { name: person(), count: 3 },
  table: table(1000),
  nested: { departments: times(10, () => ({ name: words(2), teams: times(10, team) })) },
  prose: { title: words(5), sections: times(40, section) },
  escapes: { snippets: times(200, () => ({ title: pick(CODE), code: times(4, () => pick(CODE)).join("\n") })) },
  unicode: { messages: times(300, message) },
  layout: {
    title: words(3),
    cards: times(100, (index) => ({ url: `/cards/${index}`, title: words(3), summary: sentence() })),
  },
  shop25: { title: words(2), products: times(33, product) },
  shop100: { title: words(2), products: times(133, product) },
  fortunes: { fortunes: fortunes() },
  presents: table(200),
  private: table(200),
});

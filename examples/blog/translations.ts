const en = {
  site: { name: "The Kettle", motto: "Notes on tea, baking and a small garden" },
  nav: { posts: "Posts", about: "About", mail: "E-mail", awkward: "Awkward values" },
  posts: { related: "Read next", searching: "Looking for related posts…", unrelated: "Nothing yet." },
  comments: {
    count: { zero: "No comments", one: "One comment", other: "{count} comments" },
    add: "Add a comment",
    send: "Send",
  },
  rules: { title: "House rules", text: "Be kind, and keep to the subject. {author} reads it all.", close: "Got it" },
  forms: { comment: { labels: { name: "Your name", body: "Comment" } } },
  errors: {
    name: "Enter your name.",
    body: "Write a comment.",
    long: "That is too long.",
    duplicate: "You have said that already.",
    expired: "The form has expired. Please send it again.",
  },
  mail: { subject: "{name} commented on “{title}”", greeting: "Hello, {name}!", open: "Read the comments" },
  about: { intro: "A sample blog. Its authors and posts are made up.", back: "Back to the posts" },
  awkward: { intro: "Each value is printed in each kind of place. None of them may open an alert." },
  missing: { title: "There is no such page" },
  lectern: { pagination: "Pages", previous: "Newer", next: "Older" },
};

// The type makes a missing translation a type error.
const de: typeof en = {
  site: { name: "The Kettle", motto: "Notizen über Tee, Backen und einen kleinen Garten" },
  nav: { posts: "Beiträge", about: "Über uns", mail: "E-Mail", awkward: "Heikle Werte" },
  posts: { related: "Weiterlesen", searching: "Ähnliche Beiträge werden gesucht …", unrelated: "Noch nichts." },
  comments: {
    count: { zero: "Keine Kommentare", one: "Ein Kommentar", other: "{count} Kommentare" },
    add: "Kommentar schreiben",
    send: "Senden",
  },
  rules: { title: "Hausregeln", text: "Sei freundlich und bleib beim Thema. {author} liest alles.", close: "Gut" },
  forms: { comment: { labels: { name: "Dein Name", body: "Kommentar" } } },
  errors: {
    name: "Gib deinen Namen ein.",
    body: "Schreib einen Kommentar.",
    long: "Das ist zu lang.",
    duplicate: "Das hast du schon geschrieben.",
    expired: "Das Formular ist abgelaufen. Bitte sende es noch einmal.",
  },
  mail: { subject: "{name} hat „{title}“ kommentiert", greeting: "Hallo, {name}!", open: "Kommentare lesen" },
  about: { intro: "Ein Beispielblog. Autoren und Beiträge sind erfunden.", back: "Zurück zu den Beiträgen" },
  awkward: { intro: "Jeder Wert steht an jeder Art von Stelle. Keiner darf ein Hinweisfenster öffnen." },
  missing: { title: "Diese Seite gibt es nicht" },
  lectern: { pagination: "Seiten", previous: "Neuere", next: "Ältere" },
};

export const translations = { en, de };
export const locales = Object.keys(translations);

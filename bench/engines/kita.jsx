// biome-ignore-all lint/correctness/useJsxKeyInIterable: this JSX makes strings, which have no keys
// biome-ignore-all lint/a11y/useHtmlLang: the page must be the same as the other engines'
// `safe` is how @kitajs/html escapes an element's text. Numbers need none.

export const tiny = ({ name, count }) => (
  <p class="greeting">
    Hello, <b safe>{name}</b>! You have {count} new messages.
  </p>
);

export const table = ({ rows }) => (
  <table>
    <tbody>
      {rows.map((row) => (
        <tr>
          <td>{row.id}</td>
          <td>
            <a href={row.url} safe>
              {row.name}
            </a>
          </td>
          <td safe>{row.seller}</td>
          <td class="price" safe>
            {row.price}
          </td>
          <td>{row.available ? <b>In stock</b> : <i>Sold out</i>}</td>
        </tr>
      ))}
    </tbody>
  </table>
);

export const nested = ({ departments }) => (
  <ul>
    {departments.map((department) => (
      <li>
        <h2 safe>{department.name}</h2>
        <ul>
          {department.teams.map((team) => (
            <li>
              <h3 safe>{team.name}</h3>
              <ul>
                {team.members.map((member) => (
                  <li>
                    <b safe>{member.name}</b>
                    <i safe>{member.role}</i>
                    {member.lead ? <em>Lead</em> : ""}
                  </li>
                ))}
              </ul>
            </li>
          ))}
        </ul>
      </li>
    ))}
  </ul>
);

export const prose = ({ title, sections }) => (
  <article>
    <h1 safe>{title}</h1>
    {sections.map((section) => (
      <section>
        <h2 safe>{section.heading}</h2>
        {section.paragraphs.map((paragraph) => (
          <p safe>{paragraph.text}</p>
        ))}
      </section>
    ))}
  </article>
);

export const escapes = ({ snippets }) => (
  <div>
    {snippets.map((snippet) => (
      <pre title={snippet.title}>
        <code safe>{snippet.code}</code>
      </pre>
    ))}
  </div>
);

export const unicode = ({ messages }) => (
  <ol>
    {messages.map((message) => (
      <li lang={message.lang}>
        <b safe>{message.author}</b>
        <p safe>{message.text}</p>
      </li>
    ))}
  </ol>
);

const Card = ({ card }) => (
  <div class="card">
    <h2>
      <a href={card.url} safe>
        {card.title}
      </a>
    </h2>
    <p safe>{card.summary}</p>
  </div>
);

const Site = ({ title, children }) => (
  <>
    {"<!DOCTYPE html>"}
    <html>
      <head>
        <title safe>{title}</title>
      </head>
      <body>
        <main>{children}</main>
        <footer>Made for a benchmark</footer>
      </body>
    </html>
  </>
);

export const layout = ({ title, cards }) => (
  <Site title={title}>
    <h1 safe>{title}</h1>
    {cards.map((card) => (
      <Card card={card} />
    ))}
  </Site>
);

// Markup as people write it. With ordinary values, escaping must neither refuse nor alter any of it.
import { render } from "lectern";
import { expect, it } from "vitest";
import { attempt } from "./judge.js";

const item = { id: "G-12", n: 3, u: "https://example.com/a.png", c: "#666", yes: true, no: false };
const values = { ...item, items: [item, item] };

const TEMPLATES = {
  Bootstrap: [
    '<li class="page-item<<#no?>> disabled<</no?>>"><a href="<<#yes?>>javascript:;<<else>><<u>><</yes?>>">',
    '<button data-bs-toggle="modal" data-bs-target="#m-<<id>>" aria-expanded="<<no>>" <<#no?>>disabled<</no?>>>',
    '<div class="progress-bar" style="width: <<n>>%;<<#yes?>> color: <<c>><</yes?>>" aria-valuenow=<<n>>>',
    '<input type="checkbox"<<#yes?>> checked<</yes?>><<#no?>> disabled<</no?>>/>',
    '<<#yes?>><a href="<<u>>"<<else>><span<</yes?>> class="<<id>>"><t<<#yes?>>h<<else>>d<</yes?>> id="<<id>>">',
    '<a href="/s?<<#yes?>>q=<<id>>&<</yes?>>page=<<n>><<*items>>&t[]=<<id>><</items>>#<<id>>">',
    `<button onclick="return confirm('Delete <<id>>?')" onmouseover="location.href='<<u>>'">`,
  ],
  Tailwind: [`<div class="w-[<<n>>px] [&>p]:mt-<<n>> before:content-['<<id>>'] md:w-1/<<n>>" style="--tw:<<c>>">`],
  Alpine: [
    `<div x-data="{ open: <<no>>, tab: '<<id>>' }" @click.outside="n < <<n>> && go(\`/a/<<id>>\`)" x-show="a &&<<yes>>">`,
    `<input x-model="rows[<<n>>].name" x-ref="r<<n>>" x-transition:enter="duration-<<n>>" :class="{ 'on': t === '<<id>>' }">`,
  ],
  htmx: [
    `<tr hx-get="/a/<<id>>?p=<<n>>" hx-target="#r<<n>>" hx-vals='{"a":"<<id>>"}' hx-trigger="every <<n>>s" hx-push-url="<<yes>>">`,
    `<form hx-on::after-request="if (event.detail.successful) f(<<n>>)" hx-confirm="Delete <<id>>?">`,
  ],
  Vue: [`<x-y :max="<<n>>" #default="{ a }" v-for="i in <<n>>" @a.b="$emit('a', <<n>>)">{{ a < b }} <<id>></x-y>`],
  Outlook: [
    '<!--[if mso]><v:roundrect href="<<u>>" style="width:<<n>>px" fillcolor="<<c>>"><w:anchorlock/><<id>></v:roundrect><![endif]-->',
    '<!--[if !mso]><!--><a href="<<u>>"><<id>></a><!--<![endif]--><![if !IE]><<id>><![endif]>',
    '<!--[if gte mso <<n>>]><<*items>><td width="<<n>>"><</items>><![endif]--><!-- <<n>>-<<n>> --><!--<<id>>-->',
    `<td background="<<u>>" bgcolor="<<c>>" style="mso-line-height-rule:exactly;background:url('<<u>>');font-family:'<<id>>',Arial">`,
  ],
  analytics: [
    `<script>(function(w,d,l,i){var dl=l!='dataLayer'?'&l='+l:'';j.src='https://example.com/gtm.js?id='+i+dl;})(window,document,'dataLayer','<<id>>');</script>`,
    '<noscript><iframe src="https://example.com/ns.html?id=<<id>>" style="display:none"></iframe></noscript>',
    `<script async src="https://example.com/js?id=<<id>>" nonce="<<id>>"<<#yes?>> type="module"<</yes?>>></script>`,
    `<script type="text/plain" data-category="statistics">gtag('config', '<<id>>', { n: <<n>> })</script>`,
    `<script>//<![CDATA[\nvar u = "//example.com/"; /* it's */ s = /https?:\\/\\//.test(u) ? <<n>> / 2 : '<b><<id>></b>';\n//]]></script>`,
    '<script>var rows = [<<*items>>{ n: <<n>>, id: "<<id>>" },<</items>>]; <<#yes?>>go(<<n>>)<</yes?>>\nf(<<n>>)</script>',
  ],
  head: [
    '<title><<#yes?>><<id>> | <</yes?>>Shop</title><meta property="og:image" content="<<u>>"><link rel=icon href=<<u>>>',
    `<meta http-equiv="Content-Security-Policy" content="script-src 'nonce-<<id>>'">`,
    '<script type="application/ld+json">{"a":[<<*items>>{"p":<<n>>,"u":"<<u>>"}<<#yes?>>,<</yes?>><</items>>0]}</script>',
    "<style>@media (width < <<n>>px) { .a-<<id>>:hover > #<<id>> { color: <<c>> } } <<*items>>.<<id>>{top:<<n>>px}<</items>></style>",
    '<script type="text/x-handlebars-template"><p {{#if a}}class="b"{{/if}} title="<<id>>"><%= x %> <<id>></p></script>',
  ],
  images: [
    '<img srcset="<<*items>><<u>>?w=<<n>> <<n>>w, <</items>>" sizes="(max-width: <<n>>px) 100vw" src="data:image/png;base64,<<id>>">',
    '<svg viewBox="0 0 <<n>> <<n>>"><title><<id>></title><use href="#<<id>>"/><path d="M<<n>> 0" fill="url(#<<id>>)"/></svg>',
    '<a download href="data:text/csv;charset=utf-8,<<id>>">',
  ],
};

it.each(Object.entries(TEMPLATES))("%s", (_, sources) => {
  for (const source of sources) {
    expect(attempt(source, values)).toEqual({ page: render(source, values, { format: "text" }), refused: [] });
  }
});

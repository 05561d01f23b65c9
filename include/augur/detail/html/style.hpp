// The style sheet of the HTML report.
#pragma once

#include <augur/detail/platform/config.hpp>

#include <string_view>

namespace augur::detail {

inline constexpr std::string_view html_style = R"(
:root { color-scheme: light dark; --page: #f6f7f9; --card: #fff; --ink: #1d2433; --faint: #5d6779; --line: #dde1e8;
  --link: #2352c4; --rule: #e7eeff; --literal: #e3f6e8; --token: #f3e9ff; --good: #17733a;
  --bad: #b3261e; --bad-fill: #ffdfdc; --doubt: #7d5300; --doubt-fill: #fff0c7;
  --mono: ui-monospace, "DejaVu Sans Mono", Menlo, Consolas, monospace }
@media (prefers-color-scheme: dark) { :root { --page: #12151b; --card: #1b2029; --ink: #e3e7ee; --faint: #9aa4b5;
  --line: #313947; --link: #93b4ff; --rule: #22325a; --literal: #1c3c28; --token: #3a2a55; --good: #72d494;
  --bad: #ff9d94; --bad-fill: #55211e; --doubt: #f2c968; --doubt-fill: #463812 } }
* { box-sizing: border-box }
body { margin: 0; background: var(--page); color: var(--ink); font: 15px/1.5 system-ui, sans-serif;
  display: grid; grid-template-columns: 210px minmax(0, 1fr) }
a { color: var(--link); text-decoration: none }
a:hover { text-decoration: underline }
nav { position: sticky; top: 0; height: 100vh; overflow-y: auto; padding: 22px 18px; background: var(--card);
  border-right: 1px solid var(--line) }
nav a { display: block; overflow: hidden; text-overflow: ellipsis; padding-left: 10px; font: 13px/1.6 var(--mono) }
nav a.part { padding: 10px 0 2px; color: var(--ink); font: 600 15px system-ui, sans-serif }
main { max-width: 1700px; padding: 22px 32px 60px }
h1 { margin: 0; font-size: 26px; overflow-wrap: anywhere }
h2 { margin: 36px 0 10px; font-size: 20px }
h3 { margin: 0 0 6px; font: 700 15px var(--mono); overflow-wrap: anywhere }
h4 { margin: 20px 0 8px }
p { margin: 6px 0 12px; color: var(--faint) }
pre, code, table { font: 13px/1.5 var(--mono) }
pre { margin: 0; white-space: pre-wrap; overflow-wrap: anywhere; tab-size: 4 }
article { max-width: 1100px; margin: 0 0 14px; padding: 14px 18px; background: var(--card); border: 1px solid var(--line);
  border-radius: 8px; scroll-margin-top: 14px }
article:target { outline: 2px solid var(--link) }
article.bad, article.doubt { border-left: 4px solid var(--bad) }
article.doubt { border-left-color: var(--doubt) }
article > div + pre { margin-top: 6px; padding: 8px 10px; background: var(--page); border-radius: 6px }
.badge { padding: 2px 10px; border-radius: 10px; font: 600 12px system-ui, sans-serif; white-space: nowrap;
  color: var(--faint); background: var(--page) }
.badge.good { color: var(--good); background: var(--literal) }
.badge.bad, td.bad, td.bad a { color: var(--bad); background: var(--bad-fill) }
.badge.doubt, td.doubt, td.doubt a { color: var(--doubt); background: var(--doubt-fill) }
dl { display: grid; grid-template-columns: 76px minmax(0, 1fr); gap: 3px 8px; margin: 10px 0 0; font-size: 13px }
dt { color: var(--faint) }
dd { margin: 0 }
dd code { display: inline-block; margin-bottom: 2px; padding: 0 5px; background: var(--page); border-radius: 4px }
.scroll { overflow-x: auto }
svg { display: block }
svg path { fill: none; stroke: var(--faint); stroke-width: 1.5 }
svg rect { fill: var(--page); stroke: var(--faint) }
svg text { fill: var(--ink); font: 13px var(--mono); text-anchor: middle; white-space: pre }
.rule rect { fill: var(--rule) }
.literal rect { fill: var(--literal) }
.token rect { fill: var(--token) }
.missing rect { fill: var(--bad-fill); stroke: var(--bad) }
svg a:hover rect { stroke: var(--link); stroke-width: 2 }
svg .frame { fill: none; stroke-dasharray: 3 3; opacity: .6 }
svg .caption { fill: var(--faint); font-size: 11px; text-anchor: start }
.grid { max-height: 80vh; width: fit-content; max-width: 100%; overflow: auto; background: var(--card);
  border: 1px solid var(--line); border-radius: 8px }
table { border-spacing: 0 }
th, td { padding: 3px 8px; border: solid var(--line); border-width: 0 1px 1px 0; white-space: nowrap }
th { position: sticky; left: 0; background: var(--page); text-align: left }
thead th { top: 0; left: auto; z-index: 1 }
thead th:first-child { left: 0; z-index: 2 }
.list { max-height: none }
td.text { min-width: 240px; white-space: pre-wrap; overflow-wrap: anywhere }
td.bad { font-weight: 700 }
.wide td, .wide thead th { padding: 3px 2px; font-size: 11px; text-align: center; vertical-align: bottom }
.wide thead span { writing-mode: vertical-rl; rotate: 180deg; line-height: 1.2 }
tbody tr:hover th { color: var(--link) }
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: 4px 20px }
.pair p { margin: 0; font-size: 13px }
@media (max-width: 800px) { body, .pair { display: block } nav { display: none } main { padding: 14px } }
)";

} // namespace augur::detail

// Judges a parser that was made from a published grammar in EBNF, at run time or at compile time.
#pragma once

#include "helpers/catch.hpp"
#include "helpers/corpus.hpp"
#include "helpers/ebnf_reference.hpp"
#include "helpers/random_count.hpp"

#include <functional>
#include <random>
#include <sstream>
#include <string>
#include <string_view>
#include <vector>

namespace augur::test {

using recogniser = std::function<bool(std::string_view)>;

inline std::string published_grammar(const std::string& name) {
    const std::filesystem::path ebnf = corpus_path("grammars") / (name + ".ebnf");
    return read_file(exists(ebnf) ? ebnf : corpus_path("grammars") / (name + ".bnf"));
}

/// The grammar below its marks, with `greedy` around each expression that they name in a `// greedy:` line.
inline std::string marked_grammar(const std::string& name) {
    constexpr std::string_view lead = "// greedy: ";
    const std::string marks = read_file(AUGUR_SOURCE_DIR "/tests/specifications/ebnf/" + name + ".marks");
    std::string text = published_grammar(name);
    std::istringstream lines(marks);
    for (std::string line; std::getline(lines, line);) {
        if (!line.starts_with(lead)) continue;
        const std::string wrapped = line.substr(lead.size());
        text.replace(text.find(wrapped), wrapped.size(), "greedy(" + wrapped + ')');
    }
    return marks + text;
}

inline void judge_by_debian_files(const recogniser& accepts) {
    std::vector<std::string> paths{"/usr/share/xml/iso-codes/iso_15924.xml", "/usr/share/xml/iso-codes/iso_639-5.xml",
                                   "/usr/share/mime/text/x-c++src.xml", "/usr/share/mime/image/png.xml"};
    const bool is_long_run = random_count(1) > 1;
    if (is_long_run)
        paths.insert(paths.end(),
                     {"/usr/share/xml/iso-codes/iso_639-3.xml", "/usr/share/mime/packages/freedesktop.org.xml"});
    for (const std::string& path : paths) {
        if (!std::filesystem::exists(path)) {
            WARN("skipped: " << path << " is absent (Debian: iso-codes, shared-mime-info)");
            continue;
        }
        INFO(path);
        const std::string text = read_file(path);
        CHECK(accepts(text));
        CHECK_FALSE(accepts(text.substr(0, text.rfind('>'))));
    }
}

inline void judge_xml(const recogniser& accepts) {
    reference_ebnf reference(published_grammar("xml"));
    std::mt19937 random(1);
    std::vector<std::u32string> texts{U"<a>]]></a>",
                                      U"<a>]]]</a>",
                                      U"<a><![CDATA[]]]]></a>",
                                      U"<?xml ?><a/>",
                                      U"<?xmL1 ?"
                                      "?><a/>",
                                      U"<a><![CDATA[]]>]]></a>",
                                      U"<a/><?xm ?>?>",
                                      U"<!-- - --><a/>",
                                      U"<!-- ---><a/>"};
    while (texts.size() < random_count(40)) {
        const std::u32string text = reference.derive("document", random, 1 << random() % 8);
        if (text.size() < 120) texts.insert(texts.end(), {text, mutated(text, U"<>]-?&'\" x\u00D7\uFFFE", random)});
    }
    std::size_t sentences = 0;
    for (const std::u32string& text : texts) {
        INFO(to_utf8(text));
        const bool is_sentence = reference.accepts("document", text);
        REQUIRE(accepts(to_utf8(text)) == is_sentence);
        sentences += is_sentence ? 1 : 0;
    }
    CHECK(sentences > texts.size() / 3);
    CHECK(sentences < texts.size() * 9 / 10);
    judge_by_debian_files(accepts);
}

struct turtle_case {
    bool is_valid = false;
    std::string text;
};

/// Each line is `{"valid": true, "text": "..."}`, in ASCII.
inline std::vector<turtle_case> turtle_cases() {
    constexpr std::string_view escapes = "b\bf\fn\nr\rt\t\"\"\\\\//";
    std::vector<turtle_case> cases;
    std::istringstream lines(read_file(corpus_path("grammars") / "turtle.jsonl"));
    for (std::string line; std::getline(lines, line);) {
        std::u32string text;
        for (std::size_t at = line.find('"', line.find("\"text\":") + 7) + 1; line[at] != '"'; ++at) {
            auto code = static_cast<char32_t>(line[at]);
            if (code == '\\' && line[at + 1] == 'u') {
                code = static_cast<char32_t>(std::stoul(line.substr(at + 2, 4), nullptr, 16));
                at += 5;
            } else if (code == '\\') {
                ++at;
                code = static_cast<char32_t>(escapes[escapes.find(line[at]) + 1]);
            }
            if (code >= 0xDC00 && code <= 0xDFFF)
                text.back() = 0x10000 + ((text.back() - 0xD800) << 10) + (code - 0xDC00);
            else
                text += code;
        }
        cases.push_back({line.starts_with("{\"valid\": true"), to_utf8(text)});
    }
    REQUIRE(cases.size() > 100);
    return cases;
}

inline void judge_turtle(const recogniser& accepts) {
    for (const turtle_case& each : turtle_cases()) {
        INFO(each.text);
        CHECK(accepts(each.text) == each.is_valid);
    }
}

/// N-Triples is a subset of Turtle.
inline void judge_ntriples(const recogniser& accepts) {
    int accepted = 0;
    for (const turtle_case& each : turtle_cases()) {
        INFO(each.text);
        if (!each.is_valid) CHECK_FALSE(accepts(each.text));
        accepted += accepts(each.text) ? 1 : 0;
    }
    CHECK(accepted >= 30);
    CHECK(accepts("# one\n<a> <b> \"c\"@en . # two\n\n  # three\n \n_:d <e> <<( <f> <g> \"h\"^^<i> )>> .\n"));
    CHECK_FALSE(accepts("<a> <b> <c> . <a> <b> <c> .\n"));
    CHECK_FALSE(accepts("<a> <b>\n<c> .\n"));
}

inline void judge_c11(const recogniser& accepts) {
    // C reads `_Atomic (` as a type, so a sentence in which the qualifier comes before a parenthesis is left out.
    std::string text = published_grammar("c11");
    text.insert(text.find("'volatile' | '_Atomic'") + std::string_view("'volatile' | '_Atomic").size(), "@");
    reference_ebnf reference(text);
    reference.tokens = {{"IDENTIFIER", U"x"},        {"TYPEDEF_NAME", U"$t"}, {"ENUMERATION_CONSTANT", U"$e"},
                        {"PRAGMA_ARG", U"$p"},       {"I_CONSTANT", U"1u"},   {"F_CONSTANT", U"1.5"},
                        {"STRING_LITERAL", U"\"s\""}};
    std::mt19937 random(1);
    for (unsigned round = 0; round < random_count(150); ++round) {
        const bool is_body = round % 2 == 0;
        std::string sentence =
            to_utf8(reference.derive(is_body ? "compound_statement" : "translation_unit", random, 1 << round % 6));
        if (sentence.find("@ (") != std::string::npos) continue;
        std::erase(sentence, '@');
        if (is_body) sentence.insert(0, "void f ( ) ");
        INFO(sentence);
        REQUIRE(accepts(sentence));
        REQUIRE_FALSE(accepts(sentence + ")"));
    }
}

} // namespace augur::test

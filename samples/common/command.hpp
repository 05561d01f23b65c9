// What the samples share as programs: arguments, help, input, output and exit status.
#pragma once

#include "common/system.hpp"

#include <augur/load.hpp>
#include <augur/message.hpp>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <new>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace sample {

enum exit_status : int { valid = 0, invalid = 1, trouble = 2 };

struct option {
    std::string_view name;  // with its dashes
    std::string_view value; // what help calls the value, or empty for a flag
    std::string_view help;
};

struct description {
    std::string_view name;
    std::string_view summary;
    std::vector<option> options = {};
    /// Any other operand than "FILE" is the input itself, and may start with a dash.
    std::string_view operand = "FILE";
    /// For a format that allows only UTF-8, the sentence that says so.
    std::string_view only_utf8 = {};
    /// The operand of a call with no arguments, if that is allowed.
    std::string_view default_operand = {};
};

/// Text to parse, and the name that its errors carry.
struct input {
    std::string name;
    std::string text;
    bool offers_encodings = false;

    /// Prints an error to standard error.
    exit_status report(const augur::parse_error& error) const { // NOLINT(*-nodiscard)
        augur::print_error(error, {name, text});
        const auto mentions = [&error](std::string_view words) { return error.reason().find(words) != words.npos; };
        if (error.kind() == augur::error_kind::encoding && offers_encodings && mentions("save it as UTF-8")) {
            for (const char* const guess : {"Windows-1252", "UTF-16LE", "UTF-16BE"})
                if (mentions(guess)) std::fprintf(stderr, "note: or, if it is %s, pass --encoding %s\n", guess, guess);
        }
        return invalid;
    }
};

/// One run of a sample. After `--help`, a wrong call or input that cannot be read or decoded, it ends the program.
class command {
public:
    command(description about, int argc, char** argv) : about_(std::move(about)) {
        prepare_process(argc, argv);
        std::set_new_handler([] {
            std::fputs("error: out of memory\n", stderr);
            std::_Exit(trouble);
        });
        if (reads_files())
            about_.options.push_back({"--encoding", "NAME",
                                      "for input without a byte-order mark: utf-8 (the default), windows-1252, "
                                      "latin-1, utf-16le or utf-16be"});
        about_.options.push_back({"--help", "", "print this text"});
        if (argc <= 1 && !about_.default_operand.empty())
            operand_ = about_.default_operand;
        else
            read_arguments({argv + (argc > 0 ? 1 : 0), argv + argc});
    }

    /// The last value given for an option. That of a flag is empty.
    [[nodiscard]] std::optional<std::string_view> value(std::string_view name) const {
        std::optional<std::string_view> last;
        for (const auto& [given, text] : given_)
            if (given == name) last = text;
        return last;
    }

    [[nodiscard]] bool has(std::string_view name) const { return value(name).has_value(); }

    /// The operand's text as UTF-8.
    [[nodiscard]] input read() const {
        if (!reads_files() && operand_ != "-") return {"<argument>", std::string(operand_)};
        const std::string_view encoding_name = value("--encoding").value_or("utf-8");
        const std::optional<augur::encoding> assumed = augur::encoding_named(encoding_name);
        if (!assumed) refuse_call("unknown encoding " + quoted(encoding_name));

        augur::loaded_text loaded = operand_ == "-" ? augur::load_stream(stdin, *assumed)
                                                    : augur::load_file(path_named(std::string(operand_)), *assumed);
        input made{operand_ == "-" ? "<stdin>" : std::string(operand_), std::move(loaded.text),
                   reads_files() && about_.only_utf8.empty()};
        if (loaded.read_error) fail("cannot read " + quoted(made.name) + ": " + loaded.read_error.message());
        if (!about_.only_utf8.empty() && loaded.saved_as != augur::encoding::utf8 && loaded.saved_as != *assumed) {
            const augur::rejection why = augur::reject("the input is ", augur::encoding_name(loaded.saved_as), ", but ",
                                                       about_.only_utf8, "; save it as UTF-8");
            std::exit(made.report({augur::error_kind::encoding, {}, why}));
        }
        if (loaded.decoding_error) std::exit(made.report(*loaded.decoding_error));
        return made;
    }

    /// Writes to standard output. A full disk or a closed stream is reported.
    [[nodiscard]] exit_status write(std::string_view text) const {
        if ((!text.empty() && std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) ||
            std::fflush(stdout) != 0)
            fail(std::string("cannot write the output: ") + std::strerror(errno));
        return valid;
    }

    [[noreturn]] void refuse_call(const std::string& why) const {
        fail(why + "\n" + usage() + "Try '" + std::string(about_.name) + " --help'.");
    }

    [[nodiscard]] static std::string quoted(std::string_view text) { return '\'' + augur::printable(text) + '\''; }

private:
    [[nodiscard]] bool reads_files() const { return about_.operand == "FILE"; }

    [[noreturn]] void fail(const std::string& why) const {
        std::fprintf(stderr, "%s: error: %s\n", std::string(about_.name).c_str(), why.c_str());
        std::exit(trouble);
    }

    [[nodiscard]] bool looks_like_option(std::string_view word) const {
        if (reads_files()) return word.size() > 1 && word[0] == '-';
        return word == "--" || word == "-h" || (word.size() > 2 && word.starts_with("--") && word[2] >= 'a');
    }

    void read_arguments(const std::vector<std::string_view>& words) {
        std::vector<std::string_view> operands;
        bool options_ended = false;
        for (auto word = words.begin(); word != words.end(); ++word) {
            if (options_ended || !looks_like_option(*word)) {
                operands.push_back(*word);
            } else if (*word == "--") {
                options_ended = true;
            } else if (*word == "--help" || *word == "-h") {
                std::exit(write(help()));
            } else {
                const option& known = find_option(word->substr(0, word->find('=')));
                const bool attached = word->size() > known.name.size();
                if (attached && known.value.empty()) refuse_call(quoted(known.name) + " takes no value");
                if (!attached && !known.value.empty() && ++word == words.end())
                    refuse_call(quoted(known.name) + " needs a value");
                given_.emplace_back(known.name, attached              ? word->substr(known.name.size() + 1)
                                                : known.value.empty() ? std::string_view()
                                                                      : *word);
            }
        }
        if (operands.size() != 1)
            refuse_call("expected one " + std::string(about_.operand) + ", found " + std::to_string(operands.size()) +
                        (operands.empty() ? "" : "; put quotes around an argument that has spaces"));
        operand_ = operands[0];
    }

    [[nodiscard]] const option& find_option(std::string_view name) const {
        for (const option& each : about_.options)
            if (each.name == name) return each;
        refuse_call("unknown option " + quoted(name));
    }

    [[nodiscard]] std::string usage() const {
        return "usage: " + std::string(about_.name) + " [OPTION]... " + std::string(about_.operand) + "\n";
    }

    [[nodiscard]] std::string help() const {
        std::string text = usage().append(about_.summary);
        text.append("\nWhen ").append(about_.operand).append(" is -, reads standard input.\n\n");
        for (const option& each : about_.options) {
            std::string left = std::string("  ").append(each.name).append(" ").append(each.value);
            left.resize(left.size() < 18 ? 19 : left.size() + 1, ' ');
            text.append(left).append(each.help).append("\n");
        }
        return text + "\nExit status: 0 for valid input, 1 for invalid input, 2 for a wrong call or a failed read or "
                      "write.\n";
    }

    description about_;
    std::vector<std::pair<std::string_view, std::string_view>> given_;
    std::string_view operand_;
};

} // namespace sample

// Walks the tree by the members that its types declare.
#include "sql/json.hpp"

#include "common/json_output.hpp"

#include <type_traits>
#include <utility>

namespace sql {
namespace {

/// Removes and returns the first of the words in "a, b, c".
std::string_view take_word(std::string_view& words) {
    const std::string_view first = words.substr(0, words.find(','));
    words.remove_prefix(first.size());
    if (!words.empty()) words.remove_prefix(2);
    return first;
}

template <class T> bool is_blank(const T& /*value*/) { return false; }
template <class T> bool is_blank(const std::optional<T>& value) { return !value; }
template <class T> bool is_blank(const std::vector<T>& items) { return items.empty(); }
bool is_blank(bool value) { return !value; }

class json_writer {
public:
    std::string out;

    void write(bool value) { out += value ? "true" : "false"; }
    void write(std::string_view text) { sample::append_json_string(out, text); }
    void write(const name& word) { write(word.spelling); }
    void write(const path& words) { write(words.parts); }
    void write(const damaged& /*nothing*/) { out += R"({"is":"damaged"})"; }
    void write(const expression& node) { write(node->form); }
    void write(const query& node) { write(*node); }

    template <class T> void write(const std::optional<T>& value) {
        if (value) write(*value);
    }

    template <class... Forms> void write(const std::variant<Forms...>& value) {
        std::visit([this](const auto& form) { this->write(form); }, value);
    }

    template <class T> void write(const std::vector<T>& items) {
        out += '[';
        for (const T& item : items) {
            write(item);
            out += ',';
        }
        sample::close_json(out, ']');
    }

    template <class Enum>
        requires std::is_enum_v<Enum>
    void write(const Enum& value) {
        std::string_view words = value_names(value);
        for (int before = 0; before < static_cast<int>(value); ++before) take_word(words);
        write(take_word(words));
    }

    template <class Node>
        requires requires { Node::member_names; }
    void write(const Node& node) {
        out += R"({"is":)";
        write(Node::type_name);
        std::string_view keys = Node::member_names;
        std::apply([&](const auto&... member) { (this->write_member(take_word(keys), member), ...); }, node.members());
        out += '}';
    }

private:
    template <class T> void write_member(std::string_view key, const T& value) {
        if (is_blank(value)) return;
        out += ',';
        write(key);
        out += ':';
        write(value);
    }
};

} // namespace

std::string to_json(const statement& tree) {
    json_writer writer;
    writer.write(tree);
    return std::move(writer.out);
}

} // namespace sql

// XML parsed to pugixml's document. The checksum counts elements.
#include "entrant.hpp"

#include <pugixml.hpp>

namespace bench {
namespace {

struct element_counter : pugi::xml_tree_walker {
    std::uint64_t count = 0;

    bool for_each(pugi::xml_node& node) override {
        if (node.type() == pugi::node_element) ++count;
        return true;
    }
};

answer build(std::string_view text, bool thorough) {
    pugi::xml_document document;
    const bool accepted = document.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
    element_counter elements;
    if (thorough) document.traverse(elements);
    return {accepted, elements.count};
}

const entrant entered(
    "xml tree", "pugixml", [](std::string_view text) { return build(text, false); },
    [](std::string_view text) { return build(text, true); });

} // namespace
} // namespace bench

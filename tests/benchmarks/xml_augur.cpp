// XML through Augur: recognised, as a tree and as a stream. Checksums count elements.
#include "entrant.hpp"
#include "streaming.hpp"
#include "xml_grammar.hpp"

#include <augur/tree.hpp>

namespace bench {
namespace {

using xml_syntax::language;

answer recognise(std::string_view text) { return {augur::matches<language>(text)}; }

answer build_tree(std::string_view text, bool thorough) {
    const augur::tree_result made = augur::make_tree<language>(text);
    answer found{static_cast<bool>(made)};
    if (thorough && made)
        for (const augur::parse_node node : made.tree())
            if (node.name() == "element") ++found.checksum;
    return found;
}

const entrant entered[] = {{"xml", "Augur", recognise},
                           {"xml tree", "Augur", [](std::string_view text) { return build_tree(text, false); },
                            [](std::string_view text) { return build_tree(text, true); }},
                           {"xml stream", "Augur",
                            [](std::string_view text) { return count_events<language>(text, chunk_size); },
                            [](std::string_view text) { return count_events<language>(text, chunk_size, "element"); }}};

} // namespace
} // namespace bench

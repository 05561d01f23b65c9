// XML through expat: without handlers, and as a stream whose checksum counts elements.
#include "entrant.hpp"

#include <expat.h>

namespace bench {
namespace {

struct counts {
    std::uint64_t elements = 0;
    std::uint64_t other_events = 0;
};

bool feed(XML_Parser reader, std::string_view chunk, bool is_last) {
    return XML_Parse(reader, chunk.data(), static_cast<int>(chunk.size()), is_last ? 1 : 0) == XML_STATUS_OK;
}

answer recognise(std::string_view text) {
    XML_Parser reader = XML_ParserCreate("UTF-8");
    const bool accepted = feed(reader, text, true);
    XML_ParserFree(reader);
    return {accepted};
}

answer stream(std::string_view text) {
    counts seen;
    XML_Parser reader = XML_ParserCreate("UTF-8");
    XML_SetUserData(reader, &seen);
    XML_SetElementHandler(
        reader, [](void* data, const char*, const char**) { ++static_cast<counts*>(data)->elements; },
        [](void* data, const char*) { ++static_cast<counts*>(data)->other_events; });
    XML_SetCharacterDataHandler(reader,
                                [](void* data, const char*, int) { ++static_cast<counts*>(data)->other_events; });
    bool accepted = true;
    for (std::size_t at = 0; accepted && at < text.size(); at += chunk_size)
        accepted = feed(reader, text.substr(at, chunk_size), false);
    accepted = accepted && feed(reader, {}, true);
    XML_ParserFree(reader);
    return {accepted, seen.elements};
}

const entrant entered[] = {{"xml", "expat", recognise}, {"xml stream", "expat", stream}};

} // namespace
} // namespace bench

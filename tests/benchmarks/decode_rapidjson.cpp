// JSON through RapidJSON: every string and number decoded, as a document, and as lines of events.
#include "checksum.hpp"
#include "entrant.hpp"

#if defined(__SSE4_2__)
#define RAPIDJSON_SSE42
#elif defined(__SSE2__)
#define RAPIDJSON_SSE2
#endif
#include <rapidjson/document.h>
#include <rapidjson/reader.h>

namespace bench {
namespace {

// NOLINTBEGIN(readability-identifier-naming)
struct handler : rapidjson::BaseReaderHandler<rapidjson::UTF8<>, handler> {
    value_sink sink;

    bool Int(int value) { return Double(value); }
    bool Uint(unsigned value) { return Double(value); }
    bool Int64(std::int64_t value) { return Double(static_cast<double>(value)); }
    bool Uint64(std::uint64_t value) { return Double(static_cast<double>(value)); }
    bool Double(double value) {
        sink.number(value);
        return true;
    }
    bool String(const char* text, rapidjson::SizeType size, bool) {
        sink.string({text, size});
        return true;
    }
};

struct event_counter : rapidjson::BaseReaderHandler<rapidjson::UTF8<>, event_counter> {
    std::uint64_t objects = 0;
    std::uint64_t other_events = 0;

    bool StartObject() {
        ++objects;
        return true;
    }
    bool Default() {
        ++other_events;
        return true;
    }
};
// NOLINTEND(readability-identifier-naming)

rapidjson::Reader reused;

answer decode(std::string_view text, bool thorough) {
    handler events;
    events.sink.thorough = thorough;
    rapidjson::StringStream input(text.data());
    constexpr unsigned flags = rapidjson::kParseFullPrecisionFlag | rapidjson::kParseValidateEncodingFlag;
    const bool accepted = !reused.Parse<flags>(input, events).IsError();
    return {accepted, events.sink.sum};
}

answer build_document(std::string_view text) {
    rapidjson::Document document;
    return {!document.Parse<rapidjson::kParseValidateEncodingFlag>(text.data()).HasParseError()};
}

/// The checksum counts objects.
answer read_lines(std::string_view text) {
    event_counter events;
    rapidjson::StringStream input(text.data());
    constexpr unsigned flags = rapidjson::kParseStopWhenDoneFlag | rapidjson::kParseValidateEncodingFlag;
    for (; input.Tell() < text.size(); rapidjson::SkipWhitespace(input))
        if (reused.Parse<flags>(input, events).IsError()) return {};
    return {true, events.objects};
}

const entrant entered[] = {{"decode", "RapidJSON SAX", [](std::string_view text) { return decode(text, false); },
                            [](std::string_view text) { return decode(text, true); }},
                           {"tree", "RapidJSON DOM", build_document},
                           {"lines", "RapidJSON SAX", read_lines}};

} // namespace
} // namespace bench

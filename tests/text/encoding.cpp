// Loading text in the encodings that people save it in.
#include "helpers/catch.hpp"

#include <augur/load.hpp>

#include <cstdio>
#include <fstream>
#include <sstream>
#include <string>
#include <system_error>

using namespace augur;
using namespace std::string_literals;

TEST_CASE("a byte-order mark decides the encoding") {
    const std::string wanted = "\xEF\xBB\xBFé\r\n🦉";
    CHECK(load_bytes(wanted, encoding::latin1).text == wanted);
    CHECK(load_bytes("\xFF\xFE\xE9\0\r\0\n\0\x3E\xD8\x89\xDD"s, encoding::latin1).text == wanted);
    CHECK(load_bytes("\xFE\xFF\0\xE9\0\r\0\n\xD8\x3E\xDD\x89"s).text == wanted);
    CHECK(load_bytes("\xFF\xFE\0\0\x89\xF9\x01\0"s).text == "\xEF\xBB\xBF🦉");
    CHECK(load_bytes("\xFE\xFF").saved_as == encoding::utf16_be);
    CHECK(load_bytes(""));
}

TEST_CASE("without a mark the caller decides") {
    CHECK(load_bytes("\xE9\x80", encoding::latin1).text == "é\xC2\x80");
    CHECK(load_bytes("\xE9\x80\x93\x9F\x81", encoding::windows1252).text == "é€“Ÿ\xC2\x81");
    CHECK(load_bytes("a\0"s, encoding::utf16_le).text == "a");
    CHECK(load_bytes("\xE9").text == "\xE9");

    CHECK(encoding_named("utf8") == encoding::utf8);
    CHECK(encoding_named("UTF_16le") == encoding::utf16_le);
    CHECK(encoding_named("iso-8859-1") == encoding::latin1);
    CHECK(encoding_named("cp1252") == encoding::windows1252);
    for (const char* const wrong : {"", "utf", "utf-16", "latin-10"}) CHECK_FALSE(encoding_named(wrong));
}

TEST_CASE("damaged UTF-16 is an error with a position") {
    for (const std::string& tail : {"x"s, "\x3E\xD8"s, "\x3E\xD8x\0"s, "\x89\xDD"s}) {
        const loaded_text loaded = load_bytes("\xFF\xFE\r\0x\0"s + tail);
        CHECK_FALSE(loaded);
        CHECK(loaded.decoding_error.value().position() == source_position{5, 2, 2});
        CHECK(loaded.decoding_error.value().message().starts_with("the input is not valid UTF-16LE"));
    }
    CHECK_FALSE(load_bytes("\0\0\xFE\xFF\0\x11\0\0"s));
}

TEST_CASE("streams are read to their end") {
    for (const std::size_t size : {0U, 1U, 65535U, 65536U, 65537U, 200000U}) {
        const std::string bytes(size, 'x');
        std::istringstream stream(bytes);
        CHECK(load_stream(stream).text == bytes);

        std::FILE* const file = std::tmpfile();
        REQUIRE(file != nullptr);
        std::fputs(bytes.c_str(), file);
        std::rewind(file);
        CHECK(load_stream(file).text == bytes);
        std::fclose(file);
    }
}

TEST_CASE("a file that cannot be read says why") {
    CHECK(load_file(AUGUR_SOURCE_DIR "/LICENSE").text.find("Boost") != std::string::npos);
    CHECK(load_file(AUGUR_SOURCE_DIR "/absent").read_error == std::errc::no_such_file_or_directory);
#if defined(_WIN32)
    CHECK(load_file(AUGUR_SOURCE_DIR).read_error == std::errc::permission_denied);
#else
    CHECK(load_file(AUGUR_SOURCE_DIR).read_error == std::errc::is_a_directory);
#endif
    CHECK(load_file(AUGUR_SOURCE_DIR "/LICENSE\0x"s).read_error == std::errc::invalid_argument);
    std::ifstream absent(AUGUR_SOURCE_DIR "/absent");
    CHECK_FALSE(load_stream(absent));
}

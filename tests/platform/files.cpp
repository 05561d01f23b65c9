// Files by every kind of name, and streams that throw.
#include "helpers/catch.hpp"

#include <augur/load.hpp>

#include <filesystem>
#include <fstream>
#include <random>
#include <sstream>
#include <string>

using namespace augur;
using namespace std::string_literals;

TEST_CASE("a path in any script names a file, whose bytes are all read") {
    const std::filesystem::path directory =
        std::filesystem::temp_directory_path() / ("augur-" + std::to_string(std::random_device()()));
    REQUIRE(create_directory(directory));
    const std::filesystem::path path = directory / u8"設定 🦉.json";
    const std::string bytes = "a\r\n\x1A\0b\r"s;
    std::ofstream(path, std::ios::binary) << bytes;

    CHECK(load_file(path).text == bytes);
    CHECK(load_file(path, encoding::latin1).saved_as == encoding::latin1);
    CHECK(load_file(directory / u8"不在").read_error == std::errc::no_such_file_or_directory);
    CHECK(load_file(std::filesystem::path(path) += "\0x"s).read_error == std::errc::invalid_argument);
    remove(path);
    remove(directory);
}

TEST_CASE("a name may be anything that makes a string") {
    const char* const name = AUGUR_SOURCE_DIR "/LICENSE";
    const std::string wanted = load_file(std::filesystem::path(name)).text;
    REQUIRE(wanted.size() > 100);
    CHECK(load_file(name).text == wanted);
    CHECK(load_file(std::string(name)).text == wanted);
    CHECK(load_file({name, std::string(name).size()}).text == wanted);
}

TEST_CASE("the end of a stream is no exception") {
    for (const std::ios::iostate mask : {std::ios::failbit, std::ios::eofbit, std::ios::failbit | std::ios::badbit})
        for (const std::size_t size : {0U, 5U, 65536U}) {
            std::istringstream stream(std::string(size, 'x'));
            stream.exceptions(mask);
            const loaded_text loaded = load_stream(stream);
            CHECK(loaded);
            CHECK(loaded.text.size() == size);
            CHECK(stream.exceptions() == mask);
        }
}

TEST_CASE("a failed read throws only if the stream asks for that") {
    struct broken_buffer : std::streambuf {
        int_type underflow() override { throw std::ios::failure("broken"); }
    } buffer;
    std::istream quiet(&buffer);
    CHECK(load_stream(quiet).read_error);

    std::istream loud(&buffer);
    loud.exceptions(std::ios::badbit);
    CHECK_THROWS_AS(load_stream(loud), std::ios::failure);
    CHECK(loud.exceptions() == std::ios::badbit);
}

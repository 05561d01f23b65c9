// Lua compiled, and not run, by the reference implementation.
#include "entrant.hpp"

#include <lua.hpp>

namespace bench {
namespace {

lua_State* const reused = luaL_newstate();

answer run(std::string_view text) {
    const int status = luaL_loadbuffer(reused, text.data(), text.size(), "=input");
    lua_settop(reused, 0);
    return {status == LUA_OK};
}

const entrant entered("lua", "luaL_loadbuffer", run);

} // namespace
} // namespace bench

-- Works through the Lua interpreter and its libraries. What it prints is the same on every run.

local digest = 0

local function see(...)
  for i = 1, select("#", ...) do
    local text = tostring((select(i, ...)))
    for j = 1, #text do digest = digest * 1099511628211 ~ text:byte(j) end
  end
end

local function section(name, body)
  body()
  print(name, ("%016x"):format(digest))
end

local positions = {math.mininteger, -100, -7, -2, -1, 0, 1, 2, 3, 7, 100, math.maxinteger}
local values = {0.0, -0.0, 0.5, -1.5, 2^53, 2^63, -2^63, math.huge, 63, 64, -64, "10", "0x1p4",
                true, table.unpack(positions)}

local function each_pair(list, body)
  for _, a in ipairs(list) do for _, b in ipairs(list) do body(a, b) end end
end

-- The sign of a NaN is not specified.
local function see_number(ok, result) see(ok, result ~= result and "nan" or result) end

section("operators", function()
  for operator in ("+ - * / // % ^ & | ~ << >> < <= > >= == ~= .. and or"):gmatch("%S+") do
    local apply = assert(load("local a, b = ... return a " .. operator .. " b"))
    each_pair(values, function(a, b)
      see_number(pcall(apply, a, b))
      see_number(pcall(assert(load(("return (%q) %s (%q)"):format(a, operator, b)))))
      see_number(pcall(assert(load(("return (...) %s (%q)"):format(operator, b))), a))
    end)
  end
end)

section("loops", function()
  each_pair(positions, function(first, last)
    for _, step in ipairs {1, -1, 3, 0.5, math.maxinteger, math.mininteger} do
      local rounds = 0
      for i = first, last, step do
        see(i)
        rounds = rounds + 1
        if rounds == 5 then goto enough end
      end
      ::enough::
    end
  end)
end)

section("math", function()
  for name in ("abs ceil floor fmod max min modf sqrt tointeger type ult"):gmatch("%S+") do
    each_pair(values, function(a, b) see_number(pcall(math[name], a, b)) end)
  end
  for base = 2, 36 do see(tonumber("10", base), tonumber(" -zZ ", base), tonumber("7.", base)) end
end)

section("strings", function()
  local text = "The (quick [brown]) fox, 42 h\u{e9}ros \u{20ac}\0 and\t0x1F more"
  each_pair(positions, function(i, j)
    see(text:sub(i, j), text:find("o", i, true), text:byte(i, j))
    for _, name in ipairs {"len", "codepoint", "offset"} do see(pcall(utf8[name], text, i, j)) end
  end)
  for _, pattern in ipairs {"%a+", "%b()", "(%d+)%s*(%S-)s", "%f[%w]%w", "^.-,", "[^%s%p]*$",
                            "()o()", "(.)(.-)%1", "", "[a-", "%", "(()", "x?%x+"} do
    see(pcall(string.match, text, pattern))
    see(pcall(string.gsub, text, pattern, "<%0>"))
    see(pcall(string.gsub, text, pattern, string.upper, 3))
  end
  for _, value in ipairs(values) do
    for format in ("%d %5i %-8x %c %.3f %g %a %q %10.4s %y"):gmatch("%S+") do
      see(pcall(string.format, format, value))
    end
    for size = 1, 16 do
      for _, format in ipairs {"<i" .. size, ">I" .. size, "s" .. size, "!4 d"} do
        local ok, packed = pcall(string.pack, format, value)
        see(packed, ok and string.unpack(format, packed))
      end
    end
  end
  see(text:rep(300, "--"):reverse():lower())
end)

section("tables", function()
  math.randomseed(1)
  for size = 0, 300, 7 do
    local list, set = {}, {}
    for i = 1, size do table.insert(list, math.random(i), math.random(1000)) end
    for _, item in ipairs(list) do set[item], set["k" .. item], set[item / 4] = 1, 2, nil end
    local count = 0
    for _ in pairs(set) do count = count + 1 end
    table.sort(list)
    for i = 2, size do assert(list[i - 1] <= list[i]) end
    see(count, table.remove(list), table.concat(table.move(list, 1, #list, 2), ","))
  end
  each_pair(positions, function(i, j)
    see(pcall(table.unpack, {1, 2, 3}, i, j))
    see(pcall(table.concat, {1, 2, 3}, "", i, j))
    see(pcall(table.remove, {1, 2, 3}, i))
  end)
end)

section("compiler", function()
  local terms = {}
  for i = 1, 2000 do terms[i] = ("k%d = %d.5, %d"):format(i, i, i * 40000) end
  local chunk = assert(load("return {" .. table.concat(terms, ",") .. "}"))
  local image = string.dump(chunk)
  see(image, #assert(load(image))(), (load(image:sub(1, 100))))
  local source = "local s <const> = [==[x]==] .. '\\u{41}\\x42\\67\\z  ' --[[c]] repeat " ..
                 "local t = {s, n = -0x.8p1} if not t[2] then break end until #t > 1 return s"
  for length = 1, #source do see(select(2, load(source:sub(1, length)))) end
  see(select(2, load(("("):rep(500))), assert(load(source))())
end)

section("control", function()
  local function tree(depth)
    if depth == 0 then return coroutine.yield(digest % 7) end
    local _ <close> = setmetatable({}, {__close = function() see(depth) end})
    return select(2, pcall(tree, depth - 1)) + tree(depth - 1)
  end
  local walker = coroutine.create(tree)
  while coroutine.status(walker) ~= "dead" do see(coroutine.resume(walker, 8)) end
  local function endless(n) return 1 + endless(n + 1) end
  see(pcall(endless, 1))
  see(pcall(function() local t = {} return t.field.missing end))
  debug.sethook(see, "l")
  see(debug.getinfo(tree, "S").linedefined, debug.getlocal(tree, 1))
  debug.sethook()
end)

section("collector", function()
  for _, mode in ipairs {"generational", "incremental"} do
    collectgarbage(mode)
    local weak, kept, finalized = setmetatable({}, {__mode = "k"}), {}, 0
    local counted = {__gc = function() finalized = finalized + 1 end}
    for i = 1, 50000 do
      local object = setmetatable({("x"):rep(i % 90)}, counted)
      weak[object], kept[i % 100] = function() return i end, object
    end
    collectgarbage()
    collectgarbage()
    local sum = 0
    for _, number in pairs(weak) do sum = sum + number() end
    see(sum, finalized, #kept)
  end
end)

-- Usage: lua driver.lua TASK ROUNDS. Runs the task that often, and prints a checksum.

local seed = 1

local function random(limit)
  seed = (seed * 1664525 + 1013904223) & 0xffffffff
  return (seed >> 8) % limit + 1
end

local tasks = {}

-- Arithmetic, loops and indexing: the virtual machine.
function tasks.arrays()
  local composite, primes = {}, {}
  for i = 1, 5000 do composite[i] = false end
  for i = 2, #composite do
    if not composite[i] then
      primes[#primes + 1] = i
      for multiple = i * i, #composite, i do composite[multiple] = true end
    end
  end
  local values = {}
  for i = 1, 1000 do values[i] = primes[random(#primes)] end
  table.sort(values)
  local sum = 0
  for i, value in ipairs(values) do sum = sum + i * value end
  return sum
end

-- Calls, methods and the garbage collector.
local Tree = {}
Tree.__index = Tree

function Tree.new(depth)
  local node = setmetatable({weight = random(100)}, Tree)
  if depth > 0 then node.left, node.right = Tree.new(depth - 1), Tree.new(depth - 1) end
  return node
end

function Tree:total()
  return self.weight + (self.left and self.left:total() + self.right:total() or 0)
end

function tasks.objects()
  return Tree.new(9):total()
end

-- The string library and hash tables.
function tasks.strings()
  local words = {}
  for i = 1, 500 do words[i] = ("%s%d"):format(string.char(96 + random(26)):rep(3), random(9)) end
  local text = table.concat(words, " ")
  local counts, sum = {}, 0
  for word in text:upper():gmatch("%a+%d") do
    counts[word] = (counts[word] or 0) + 1
    sum = sum + counts[word]
  end
  return sum + #text:gsub("(%a+)([1-4])", "%2-%1")
end

local task, sum = assert(tasks[arg[1]], "unknown task"), 0
for _ = 1, tonumber(arg[2]) do sum = sum * 31 + task() end
print(sum)

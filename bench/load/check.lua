-- Sends the prepared requests in rotation and compares every answer, byte for byte, with the expected ones.
local dir, count, pause = os.getenv("BENCH_DIR"), tonumber(os.getenv("BENCH_COUNT")), tonumber(os.getenv("BENCH_PAUSE"))
local requests, expected, turn, worker = {}, {}, 0, nil
right, wrong = 0, 0

local function read(name)
  local file = assert(io.open(dir .. "/" .. name, "rb"))
  local bytes = file:read("*a")
  file:close()
  return bytes
end

function setup(thread) worker = thread end

function init()
  for index = 1, count do
    requests[index] = read(index .. ".request")
    expected[read(index .. ".expected")] = true
  end
end

function request()
  turn = turn % count + 1
  return requests[turn]
end

if pause > 0 then
  function delay() return pause end
end

function response(status, _, body)
  if status == 200 and expected[body] then right = right + 1 else wrong = wrong + 1 end
end

function done(summary, latency)
  local errors = summary.errors
  local failed = worker:get("wrong") + errors.connect + errors.read + errors.write + errors.timeout
  print(string.format('{"right":%d,"wrong":%d,"seconds":%f,"p99Ms":%f}',
    worker:get("right"), failed, summary.duration / 1e6, latency:percentile(99) / 1e3))
end

-- Replays a file of request paths, one a line, in a circle, and ends with the figures as a line of JSON.
-- Arguments: the file, and where in it to start (0 to 1).
local requests, position = {}, 0

function init(args)
  for path in io.lines(args[1]) do
    requests[#requests + 1] = wrk.format("GET", path)
  end
  position = math.floor(#requests * tonumber(args[2]))
end

function request()
  position = position % #requests + 1
  return requests[position]
end

function done(summary, latency)
  local errors = summary.errors
  print(string.format('{"replies":%d,"micros":%d,"p50":%d,"p99":%d,"status":%d,"socket":%d}',
    summary.requests, summary.duration, latency:percentile(50), latency:percentile(99),
    errors.status, errors.connect + errors.read + errors.write + errors.timeout))
end

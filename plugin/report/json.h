/* JSON text, built from the inside out. */
#ifndef ERA_PLUGIN_JSON_H
#define ERA_PLUGIN_JSON_H

#include "plugin/compat/gcc.h"

extern "C" {
#include "domain/print/json.h"
}

namespace era
{

inline std::string json_string(const std::string &value)
{
    era_text text = {};
    era_append_json_string(&text, value.c_str());
    std::string result = era_string(&text);
    era_text_release(&text);
    return result;
}

/* The items are JSON already. With `on_lines`, each has a line of its own. */
inline std::string json_array(const std::vector<std::string> &items, bool on_lines = false)
{
    std::string result = "[";
    for (const std::string &item : items)
        result.append(result.size() > 1 ? "," : "").append(on_lines ? "\n" : "").append(item);
    return result + (on_lines ? "\n]" : "]");
}

class json_object
{
  public:
    json_object &add(const char *key, const std::string &json)
    {
        members.append(members.empty() ? "\"" : ",\"").append(key).append("\":").append(json);
        return *this;
    }

    json_object &add(const json_object &more)
    {
        members.append(members.empty() ? "" : ",").append(more.members);
        return *this;
    }

    json_object &add_string(const char *key, const std::string &value)
    {
        return add(key, json_string(value));
    }

    std::string text() const
    {
        return "{" + members + "}";
    }

  private:
    std::string members;
};

/* Numbers strings from 0, in the order of their first use. */
class string_table
{
  public:
    size_t number_of(const std::string &value)
    {
        auto found = numbers.emplace(value, values.size());
        if (found.second)
            values.push_back(value);
        return found.first->second;
    }

    const std::vector<std::string> &all() const
    {
        return values;
    }

  private:
    std::map<std::string, size_t> numbers;
    std::vector<std::string> values;
};

} // namespace era

#endif

// RapidJSON: parse to a document, walk it, and write it. argv[1] = rounds.
#include "../rng.h"
#include <cstdio>
#include <rapidjson/document.h>
#include <rapidjson/prettywriter.h>
#include <string>

static std::string make_orders()
{
    std::string text = "[";
    for (int i = 0; i < 1000; i++) {
        text += i ? ",\n" : "";
        text += "{\"order\": " + std::to_string(rnd() % 100000);
        text += ", \"note\": \"Leave at the caf\\u00e9 next door,\\nand ring twice\", \"items\": [";
        for (unsigned left = 1 + rnd() % 4; left > 0; left--) {
            text += "{\"count\": " + std::to_string(rnd() % 20);
            text += ", \"price\": " + std::to_string(rnd() % 100000 / 100.0);
            text += left > 1 ? "}, " : "}";
        }
        text += "], \"paid\": true}";
    }
    return text + "]";
}

int main(int, char **argv)
{
    const std::string text = make_orders();
    unsigned long sum = 0;
    for (int round = atoi(argv[1]); round > 0; round--) {
        rapidjson::Document orders;
        if (orders.Parse(text.c_str()).HasParseError())
            return 1;
        for (rapidjson::SizeType i = 0; i < orders.Size(); i++)
            for (auto &item : orders[i]["items"].GetArray())
                sum += item["count"].GetUint() * (unsigned long)item["price"].GetDouble();
        rapidjson::StringBuffer out;
        rapidjson::PrettyWriter<rapidjson::StringBuffer> writer(out);
        orders.Accept(writer);
        sum = sum * 31 + std::hash<std::string>()(out.GetString());
    }
    printf("%lu\n", sum);
}

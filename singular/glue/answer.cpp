#include "answer.h"

#include <algorithm>

#include "arguments.h"
#include "normal_form.h"
#include "record.h"
#include "rings.h"

namespace germkit {
namespace {

struct WholeAnswer {
  Owned<germkit_answer> answer;
  // None if the input was a string.
  std::optional<ResultRing> home;
  // Whether the core was given the field of that ring, and not just Q.
  bool hasField;
  // Whether fractions are numbers of the basering, and not strings.
  bool hasFractions;
};

std::vector<std::string> variableNames(const germkit_polynomial *f) {
  std::vector<std::string> names;
  while (const auto name = taken(germkit_polynomial_variable_name(f, names.size()))) names.push_back(*name);
  return names;
}

// A record in the tree. Its members are converted when they are read.
class Answer : public Record {
public:
  Answer(std::shared_ptr<const WholeAnswer> whole, const germkit_value *record) : whole_(std::move(whole)), record_(record) {}

  std::string printed() const override {
    if (record_ != germkit_answer_tree(whole_->answer.get())) return taken(germkit_value_text(record_)).value();
    const std::string lines = taken(germkit_answer_text(whole_->answer.get())).value();
    return lines.substr(0, lines.size() - 1);
  }

  std::optional<Value> member(const std::string &name) const override {
    const germkit_value *found = germkit_value_member(record_, name.c_str());
    return found == nullptr ? std::nullopt : std::optional(converted(found));
  }

private:
  Value converted(const germkit_value *value) const {
    int64_t count = 0;
    if (germkit_value_integer(value, &count)) return signedInteger(count);
    const germkit_kind kind = germkit_value_kind(value);
    if (kind == GERMKIT_VALUE_RECORD) return recordValue(recordType(ANSWER_TYPE), std::make_shared<Answer>(whole_, value));
    if (kind == GERMKIT_VALUE_LIST || kind == GERMKIT_VALUE_NULL) {
      std::vector<Value> items;
      while (const germkit_value *item = germkit_value_item(value, items.size())) items.push_back(converted(item));
      return listOf(items);
    }
    if (const germkit_rational *fraction = germkit_value_rational(value); fraction != nullptr && whole_->hasFractions) {
      if (currRing == nullptr || characteristicOf(currRing->cf) > 0 || groundOf(currRing) == Ground::Integers) refuse("a fraction needs a basering that holds Q");
      return {NUMBER_CMD, numberFromCore(fraction, currRing)};
    }
    const std::string spelled = taken(germkit_value_text(value)).value();
    if (kind == GERMKIT_VALUE_INTEGER) return integer(std::stoull(spelled));
    const germkit_polynomial *f = germkit_value_polynomial(value);
    // A radical in an option gives numbers that the ring lacks.
    const bool fits = f != nullptr && whole_->home && (whole_->hasField || germkit_field_degree(germkit_polynomial_field(f)) == 1);
    return fits ? polynomialOf(f) : text(spelled.c_str());
  }

  // In the ring of the input if that has its variables, and as a `poly` while that is the basering.
  Value polynomialOf(const germkit_polynomial *f) const {
    const ring home = *whole_->home;
    std::vector<std::string> names = variableNames(f);
    // The number `a` is neither a variable nor a parameter of that name.
    if (germkit_polynomial_has_root_variable(f) && r_IsRingVar(names.back().c_str(), home->names, rVar(home)) >= 0) {
      names.back() = unusedName('a', home, names);
    }
    Placement place{home, {}, whole_->home->place().parameter};
    for (const std::string &name : names) place.variables.push_back(r_IsRingVar(name.c_str(), home->names, rVar(home)) + 1);
    if (std::count(place.variables.begin(), place.variables.end(), 0) == 0) {
      checkFits(f, place);
      return home == currRing ? polynomial(f, place) : makePoly(fromCore(f, place), home);
    }
    for (std::string &name : names) {
      if (rPar(home) > 0 && r_IsRingVar(name.c_str(), const_cast<char **>(rParameter(home)), rPar(home)) >= 0) name = unusedName('a', home, names);
    }
    const ResultRing own(home, names, nullptr, nullptr);
    return makePoly(fromCore(f, {own, own.place().variables, place.parameter}), own);
  }

  std::shared_ptr<const WholeAnswer> whole_;
  const germkit_value *record_;
};

bool hasOption(const Options &options, const std::string &name) {
  const auto isIt = [&](const std::string &word) { return word.substr(0, word.find('=')) == name; };
  return std::any_of(options.words.begin(), options.words.end(), isIt);
}

// A string is read over the field of the basering, unless the options name another.
Options withFieldOfBasering(Options options) {
  if (currRing == nullptr || hasOption(options, "field") || hasOption(options, "characteristic")) return options;
  if (const int p = characteristicOf(currRing->cf); p > 0) options.words.insert("characteristic=" + std::to_string(p));
  const Ground ground = groundOf(currRing);
  if (rPar(currRing) == 1 && (ground == Ground::NumberField || ground == Ground::Finite)) {
    const auto minimal = made<germkit_polynomial>(germkit_field_minimal_polynomial, wholeField({}, currRing).field.get());
    options.words.insert("field=" + taken(germkit_polynomial_text(minimal.get())).value());
    options.words.insert(std::string("generator=") + rParameter(currRing)[0]);
  }
  return options;
}

void checkNoParameterIsVariable(const germkit_value *tree) {
  const germkit_value *variables = germkit_value_member(tree, "variables");
  for (size_t index = 0; currRing != nullptr && groundOf(currRing) == Ground::Parameters && germkit_value_item(variables, index); index++) {
    const std::string name = taken(germkit_value_text(germkit_value_item(variables, index))).value();
    if (r_IsRingVar(name.c_str(), const_cast<char **>(rParameter(currRing)), rPar(currRing)) >= 0) {
      refuse(name + " is a parameter of the ring, and would be a variable in a string; give a poly, or the option \"parameters=" + name + "\"");
    }
  }
}

// For the `given` equations, or else the `typed` ones.
std::shared_ptr<Answer> answerTo(const char *task, const GermArgument *given, const char *typed, const Options &options) {
  std::vector<const char *> words;
  for (const std::string &word : options.words) {
    if (word != "fractions") words.push_back(word.c_str());
  }
  words.push_back(nullptr);
  const auto whole = std::make_shared<WholeAnswer>();
  whole->hasFractions = options.has("fractions");
  if (given) {
    if (options.has("projective")) checkStandardGrading(given->home);
    const Coefficients coefficients = options.root ? fieldWithRoot(given->all, given->home, options.root) : wholeField(given->all, given->home);
    std::vector<Input> inputs;
    std::vector<const germkit_polynomial *> equations;
    for (const poly f : given->all) equations.push_back(inputs.emplace_back(inAllVariables(f, given->home, coefficients, true)).f.get());
    whole->answer = handle<germkit_answer>(germkit_ask_about, task, equations.data(), equations.size(), words.data());
    whole->home.emplace(inputs[0].place, nullptr, nullptr);
    whole->hasField = coefficients.field != nullptr;
  } else {
    whole->answer = handle<germkit_answer>(germkit_ask, task, typed, words.data());
    if (!hasOption(options, "vars")) checkNoParameterIsVariable(germkit_answer_tree(whole->answer.get()));
  }
  return std::make_shared<Answer>(whole, germkit_answer_tree(whole->answer.get()));
}

std::shared_ptr<Answer> provedAnswer(const char *task, const GermArgument &given) {
  Options options;
  options.words = {"prove"};
  return answerTo(task, &given, nullptr, options);
}

} // namespace

Value ask(leftv arguments) {
  if (arguments == nullptr || arguments->Typ() != STRING_CMD) refuse("expected the name of a task, such as \"points\"");
  const auto task = static_cast<const char *>(arguments->Data());
  std::optional<GermArgument> given;
  if (arguments->next == nullptr || arguments->next->Typ() != STRING_CMD) given.emplace(arguments->next, true);
  const Options options = optionsIn(arguments->next->next);
  if (options.hasOther || (options.root && !given)) refuse("the options are strings such as \"at=1,0\", and for a poly a last list(low, high)");
  const int type = recordType(ANSWER_TYPE);
  return recordValue(type, answerTo(task, given ? &*given : nullptr, given ? nullptr : static_cast<const char *>(arguments->next->Data()), given ? options : withFieldOfBasering(options)));
}

Value provedMember(const char *task, const GermArgument &given, const std::string &key) {
  return provedAnswer(task, given)->member(key).value();
}

Value provedMembers(const char *task, const GermArgument &given, const std::vector<std::string> &keys) {
  const auto answer = provedAnswer(task, given);
  std::vector<Value> members;
  for (const std::string &key : keys) members.push_back(answer->member(key).value());
  return listOf(members);
}

} // namespace germkit

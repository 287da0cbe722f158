#include "newstruct.h"

namespace germkit {
namespace {

// The ring in front of a member has no name.
struct Member {
  const char *name;
  int type;
};

const char *nameOf(Newstruct kind) { return kind == Newstruct::Poly ? "Poly" : "NormalFormEquation"; }

// 0 if there is no such type.
int numberOf(Newstruct kind) {
  int type = 0;
  blackboxIsCmd(nameOf(kind), type);
  return type;
}

std::vector<Member> membersOf(Newstruct kind) {
  if (kind == Newstruct::Poly) return {{"in", RING_CMD}, {nullptr, RING_CMD}, {"value", POLY_CMD}};
  return {{nullptr, RING_CMD},           {"vars", LIST_CMD},
          {"singularityType", STRING_CMD}, {"milnorNumber", INT_CMD},
          {"normalFormEquation", numberOf(Newstruct::Poly)},
          {"modality", INT_CMD},         {nullptr, RING_CMD},
          {"parameters", LIST_CMD},      {"corank", INT_CMD},
          {"inertiaIndex", INT_CMD},     {"determinacy", INT_CMD},
          {"realCase", INT_CMD}};
}

// Singular tells the names of the members only in print.
bool isDeclaredWith(blackbox *box, const std::vector<Member> &members) {
  if (box == nullptr || box->data == nullptr || !BB_LIKE_LIST(box)) return false;
  SPrintStart();
  newstructShow(static_cast<newstruct_desc>(box->data));
  char *printed = SPrintEnd();
  const std::string declaration = printed;
  omFree(printed);
  const auto has = [&](const std::string &part) { return declaration.find(part) != std::string::npos; };
  const auto position = [](size_t index) { return "<< at pos " + std::to_string(index) + ","; };
  for (size_t index = 0; index < members.size(); index++) {
    const auto [name, type] = members[index];
    if (name != nullptr && !has(">>" + std::string(name) + position(index) + " type " + std::to_string(type) + " ")) return false;
  }
  return !has(position(members.size()));
}

int checkedType(Newstruct kind) {
  // Singular never redefines a type, and reading a declaration costs as much as a classification.
  static int confirmed[2];
  int &type = confirmed[static_cast<int>(kind)];
  if (type != 0) return type;
  if (kind == Newstruct::NormalFormEquation) checkedType(Newstruct::Poly);
  const int found = numberOf(kind);
  const std::string subject = std::string("the type ") + nameOf(kind);
  if (found == 0) refuse(subject + " is missing; load polyclass.lib");
  if (!isDeclaredWith(getBlackboxStuff(found), membersOf(kind))) {
    refuse(subject + " does not have the members that germkit knows from polyclass.lib; was it defined before that was loaded?");
  }
  return type = found;
}

bool holds(const sleftv &content, Member member) {
  // An unset ring has no fixed type.
  if (member.type == RING_CMD && content.data == nullptr) return true;
  return content.rtyp == member.type && (content.data != nullptr || member.type == INT_CMD || member.type == POLY_CMD);
}

} // namespace

Value instance(Newstruct kind) {
  const int type = checkedType(kind);
  blackbox *box = getBlackboxStuff(type);
  return {type, box->blackbox_Init(box)};
}

bool isCalled(Newstruct kind, leftv argument) { return argument != nullptr && argument->Typ() != 0 && argument->Typ() == numberOf(kind); }

Value checkedInstance(Newstruct kind, leftv argument) {
  const int type = checkedType(kind);
  if (!isCalled(kind, argument)) refuse(std::string("expected a ") + nameOf(kind));
  const auto contents = static_cast<lists>(argument->Data());
  const std::vector<Member> members = membersOf(kind);
  bool isIntact = contents != nullptr && contents->nr + 1 == static_cast<int>(members.size());
  for (size_t index = 0; isIntact && index < members.size(); index++) isIntact = holds(contents->m[index], members[index]);
  if (!isIntact) refuse(std::string("a member of the ") + nameOf(kind) + " holds a value of the wrong type");
  return {type, contents};
}

} // namespace germkit

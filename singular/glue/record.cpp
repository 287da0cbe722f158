#include "record.h"

#include "procedure.h"

namespace germkit {
namespace {

// The data of a value. It is null until something is assigned; copies share their record.
using Shared = std::shared_ptr<const Record>;

void *unset(blackbox *) { return nullptr; }

void *copy(blackbox *, void *data) { return data == nullptr ? nullptr : new Shared(*static_cast<Shared *>(data)); }

void destroy(blackbox *, void *data) { delete static_cast<Shared *>(data); }

char *print(blackbox *, void *data) { return omStrDup(data == nullptr ? "<not set>" : (*static_cast<Shared *>(data))->printed().c_str()); }

BOOLEAN assign(leftv target, leftv source) {
  return reported([&] {
    if (source->Typ() != target->Typ()) refuse(std::string("expected a ") + getBlackboxName(target->Typ()));
    void *old = target->Data(), *fresh = copy(nullptr, source->Data());
    if (target->e != nullptr) target->LData()->data = fresh;
    else if (target->rtyp == IDHDL) IDDATA(static_cast<idhdl>(target->data)) = static_cast<char *>(fresh);
    else target->data = fresh;
    destroy(nullptr, old);
    source->CleanUp();
  });
}

const Record &contentOf(leftv argument) {
  if (argument->Data() == nullptr) refuse(std::string("the ") + getBlackboxName(argument->Typ()) + " is not set");
  return **static_cast<Shared *>(argument->Data());
}

bool isRecord(int type) { return type > MAX_TOK && getBlackboxStuff(type) != nullptr && getBlackboxStuff(type)->blackbox_Init == unset; }

BOOLEAN operate(int operation, leftv result, leftv left, leftv right) {
  // A name that Singular reserves, such as `degree`, can only be written in quotes.
  const bool isQuoted = operation == '[' && right->Typ() == STRING_CMD;
  if ((operation != '.' && !isQuoted) || !isRecord(left->Typ())) return blackboxDefaultOp2(operation, result, left, right);
  return reported([&] {
    const std::string name = isQuoted ? static_cast<const char *>(right->Data()) : right->Name();
    const std::optional<Value> found = contentOf(left).member(name);
    if (!found) refuse(std::string("this ") + getBlackboxName(left->Typ()) + " has no member " + name);
    store(*found, result);
    // The interpreter leaves the operands of such a type to it.
    left->CleanUp();
    right->CleanUp();
  });
}

// 0 if there is no such type.
int typeCalled(const char *name) {
  int type = 0;
  blackboxIsCmd(name, type);
  return type;
}

} // namespace

void declareRecordType(const char *name) {
  if (typeCalled(name) != 0) return;
  auto *box = static_cast<blackbox *>(omAlloc0(sizeof(blackbox)));
  box->blackbox_Init = unset;
  box->blackbox_Copy = copy;
  box->blackbox_destroy = destroy;
  box->blackbox_String = print;
  box->blackbox_Assign = assign;
  box->blackbox_Op2 = operate;
  setBlackboxStuff(box, name);
}

int recordType(const char *name) {
  const int type = typeCalled(name);
  if (!isRecord(type)) refuse(std::string("the type ") + name + " is not germkit's; was it defined before germkit.lib was loaded?");
  return type;
}

Value recordValue(int type, Shared record) { return {type, new Shared(std::move(record))}; }

const Record &recordIn(leftv argument, const char *name) {
  if (argument == nullptr || argument->Typ() != recordType(name)) refuse(std::string("expected a ") + name);
  return contentOf(argument);
}

} // namespace germkit

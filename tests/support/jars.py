"""Plugin jars, with classes that hold just a pool of constants and the calls that use them."""

import io
import struct
import zipfile


def java_class(*texts, annotated=(), calls=(), enum=()):
    """`calls` pairs a method's name with the text that is handed to it. `enum` makes it one, with those names."""
    pool = []

    def add(entry):
        pool.append(entry)
        return len(pool)

    def utf8(text):
        return add(struct.pack(">BH", 1, len(text.encode())) + text.encode())

    def string(text):
        return add(struct.pack(">BH", 8, utf8(text)))

    add(struct.pack(">Bq", 5, 7))
    add(b"")  # a long takes two numbers
    owner = add(struct.pack(">BH", 7, utf8("example/Owner")))
    code = b""
    for text in texts:
        string(text)
    if enum:
        add(struct.pack(">BH", 7, utf8("java/lang/Enum")))
    for constant in enum:
        string(constant)
        add(struct.pack(">BHH", 12, utf8(constant), utf8("Lexample/Owner;")))
    for text in annotated:
        utf8(text)
    for method, text in calls:
        name_and_type = add(struct.pack(">BHH", 12, utf8(method), utf8("(Ljava/lang/String;)Z")))
        loaded, called = string(text), add(struct.pack(">BHH", 11, owner, name_and_type))
        code += struct.pack(">BB" if loaded < 256 else ">BH", 0x12 + (loaded > 255), loaded)
        code += struct.pack(">BHBB", 0xB9, called, 2, 0)
    return (
        b"\xca\xfe\xba\xbe"
        + struct.pack(">HHH", 0, 61, len(pool) + 1)
        + b"".join(pool)
        + struct.pack(">HH", 0, owner)
        + bytes(12)
        + code
    )


def jar(descriptor, *texts, members=None):
    """The bytes of a jar with this plugin.yml, and a class that holds the texts."""
    files = {
        "plugin.yml": descriptor,
        **({"example/Main.class": java_class(*texts)} if texts else {}),
        **(members or {}),
    }
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            if content is not None:
                archive.writestr(name, content)
    return packed.getvalue()


def damaged(content, dice):
    content = bytearray(content)
    for _ in range(dice.randint(1, 4)):
        at = dice.randrange(len(content) + 1)
        content[at : at + dice.choice((0, 1, 1, 1, 9, 9999))] = dice.randbytes(dice.choice((0, 1, 1, 4)))
    return bytes(content)

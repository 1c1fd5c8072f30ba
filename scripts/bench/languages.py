"""What the generator's names are made of. In each list the earlier items are the commoner."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Language:
    share: int  # Per cent of the records.
    surnames: int  # How many different ones there are.
    forenames: int
    onsets: str
    vowels: str
    surname_endings: str
    forename_endings: str
    bodies: str
    romanisation: str = ""  # Each item is a letter, then its Latin spelling.
    syllables: tuple[int, ...] = (1, 2, 2, 2, 3)  # Before a surname's ending.


LANGUAGES = (
    Language(
        30, 90_000, 5_000,
        "m b r l h w s c d t g p n f k j v st br ch sh gr th cl tr y z",
        "a e o i u ar er en an il ol ee oo ay",
        "son ton er ley s man ford ll ck wood ns field by rd tt ham",
        "n l ne s d ry ra th m ck",
        "Institute Library Society Museum University Foundation Archive",
    ),
    Language(
        18, 100_000, 5_000,
        "l b m d r c g p t v f s n ch j br gu h tr qu z",
        "a e i o ou é u an ar au on è ü á ö",
        "rd t er n lle ux z nd ni tti mann ç ño rg",
        "ne l s n que tte ric o ïs",
        "Institut Bibliothèque Société Musée Universidad Stiftung",
    ),
    Language(
        22, 80_000, 3_000,
        "k p m b s r l d v g j z n t h w kr st č š ž ł sz cz br đ",
        "a o e i u ar ol an ą ó ě y",
        "vić ski k č ska wicz r nik c vá šek czyk",
        "n na slav k ja mir ž ca sz",
        "Inštitut Knjižnica Društvo Muzeum Uniwersytet Zavod",
    ),
    Language(
        22, 40_000, 3_000,
        "к п с м б в л р г д т н з ш ч ж ф х ц кр ст гр",
        "о а е и у ар ол ен ы я ю",
        "ров нов ва лев нко ский вич кин на ц нский",
        "й н на слав р ла мир лий",
        "Институт Библиотека Общество Музей Университет",
        "аa бb вv гg дd еe жž зz иi йj кk лl мm нn оo пp рr сs тt уu фf хh цc чč шš ыy юju яja",
    ),
    Language(
        4, 15_000, 800,
        "κ π μ σ τ δ λ γ β ν ρ χ θ φ ζ",
        "α ο ι ε η ου αρ αν ω",
        "πουλος κης δης λάς τζής νού ράκη",
        "ς νης να ργος λία",
        "Ινστιτούτο Βιβλιοθήκη Μουσείο",
        "αa άa βv γg δd εe ζz ηi ήi θth ιi ίi κk λl μm νn οo πp ρr σs ςs τt υu ύu φf χch ωo",
    ),
    Language(
        2, 6_000, 800,
        "م ح س ع ب ر ج ك ن ف ق د ش خ ز",
        "ا ي و ل م ر",
        "ي ني وي د ر",
        "د ن ة م ل",
        "معهد مكتبة جامعة",
        "مm حh سs عa بb رr جj كk نn فf قq دd شsh خkh زz اa يi وu لl ةa",
    ),
    Language(
        2, 30, 800,
        "王 李 张 刘 陈 杨 黄 赵 吴 周 徐 孙 马 朱 胡 郭 何 林 高 罗 郑 梁 谢 宋 唐 韩 冯 邓 曹 彭",
        "",
        "",
        "伟 芳 敏 静 丽 强 磊 军 洋 勇 艳 杰 娟 涛 明 超 霞 平 刚 英 华 文 玉 红 建 国 志 海 春 宇",
        "大学 图书馆 研究所",
        syllables=(1,),
    ),
)
